using Stagecraft.Flow;
using Stagecraft.Plans;
using Stagecraft.Search.Choices;
using Stagecraft.Search.Moves;

namespace Stagecraft.Search;

/// <summary>Every plan that a scenario and the options allow. All threads share it.</summary>
internal sealed class SearchSpace
{
    private readonly StartingPoint[] startingPoints;
    private readonly int threads;

    public SearchSpace(Scenario scenario, FlowNetwork network, SearchOptions options)
    {
        (Scenario, Network, threads) = (scenario, network, options.Threads);
        Cycles = new CycleRules(scenario, options);

        var freedom = new AllowedChanges(scenario, network.Index, options, Cycles.Range);
        Choices = [.. scenario.Network.Controllers.Select(freedom.At)];
        Warnings = [.. OptionsCheck.Warnings(options, scenario), .. freedom.Warnings];
        startingPoints = Array.ConvertAll(Choices, choices => new StartingPoint(choices));
        Free = [.. Enumerable.Range(0, Choices.Length).Where(controller => Choices[controller].Vary != default)];
        Around = WorkerPool.Map(
            [.. Enumerable.Range(0, Choices.Length)], threads, controller => Neighbourhood.Around(network, controller));
        Demand = [.. Choices.Select((_, controller) => network.ByController[controller].Sum(line => line.Demand))];

        var clusters = WorkerPool.Map(
            Clusters.In(network).FindAll(cluster => cluster.Controllers.All(each => Choices[each].Vary != default)),
            threads,
            cluster => (
                Around: Neighbourhood.Around(network, cluster.Controllers),
                Others: cluster.InTree - cluster.Controllers.Length));

        // To shift all of a tree but one controller is only to shift that one.
        var shiftable = clusters.Where(cluster => cluster.Others > 1 && AllMay(cluster.Around, Vary.Offsets));
        Shiftable = [.. shiftable.Select(cluster => cluster.Around)];
        var zones = clusters.Select(cluster => cluster.Around).Concat(Around)
            .Where(zone => Cycles.MayHalve || Cycles.MayLeave(zone.Controllers.Length))
            .Where(zone => zone.Controllers.Length < Choices.Length && AllMay(zone, Vary.Cycle));
        Zones = [.. zones.OrderByDescending(zone => zone.Controllers.Length)];

        bool AllMay(Neighbourhood around, Vary change) => around.Controllers.All(member => Choices[member].May(change));
    }

    public Scenario Scenario { get; }

    public FlowNetwork Network { get; }

    public CycleRules Cycles { get; }

    public ControllerChoices[] Choices { get; }

    /// <summary>The controllers at which something may change.</summary>
    public int[] Free { get; }

    /// <summary>What a change at each controller reaches.</summary>
    public Neighbourhood[] Around { get; }

    /// <summary>The clusters whose offsets may shift together.</summary>
    public Neighbourhood[] Shiftable { get; }

    /// <summary>The clusters and single controllers that may have a cycle of their own, largest first.</summary>
    public Neighbourhood[] Zones { get; }

    /// <summary>PCU a second that pass each controller.</summary>
    public double[] Demand { get; }

    public IReadOnlyList<string> Warnings { get; }

    /// <summary>The common cycles that can hold a safe plan; null if each controller keeps its own.</summary>
    /// <exception cref="NoFeasiblePlanException">None can.</exception>
    public CycleRange? FeasibleCycles()
    {
        var retimed = Free.Where(controller => Choices[controller].IsRetimed).ToList();
        if (Cycles.Range is not var (shortest, longest) || retimed.Count == 0)
        {
            return null;
        }

        // The refusal is left to one thread, so that it always names the same controller.
        WorkerPool.Run(retimed.Count, threads, place => startingPoints[retimed[place]].Prepare(shortest));
        var needs = retimed.ConvertAll(controller => startingPoints[controller].Need(shortest, longest));
        return new CycleRange(Cycles.AreFree ? needs.Min() : needs.Max(), longest);
    }

    /// <summary>A first safe plan in a feasible common cycle, or with each controller in its own.</summary>
    /// <exception cref="NoFeasiblePlanException">A controller has none.</exception>
    public Setting[] Start(int? cycle) => [.. Choices.Select((_, controller) => Start(controller, cycle))];

    /// <summary>A plan stretched or squeezed to another feasible cycle.</summary>
    public Setting[] Rescale(Setting[] settings, int cycle) =>
        [.. settings.Select((setting, controller) => Rescale(controller, setting, cycle))];

    /// <summary>A controller's setting in exactly this cycle; null if it may not or cannot run that.</summary>
    public Setting? InCycle(int controller, Setting setting, int cycle) => RangeAt(controller).Holds(cycle)
        ? Scaled(controller, setting, cycle) ?? startingPoints[controller].At(cycle)
        : null;

    /// <summary>
    /// Only differences of offsets matter, so where all may shift, the first controller keeps today's.
    /// </summary>
    public Setting[] WithFirstOffsetKept(Setting[] settings)
    {
        if (settings is not [var first, ..] || !Choices.All(choices => choices.May(Vary.Offsets)))
        {
            return settings;
        }

        var today = first is RetimedSetting ? Choices[0].OffsetToday : Choices[0].Existing!.Offset;
        var shift = (int)Math.Round(today - first.ToTiming().Offset);
        return Array.ConvertAll(settings, setting => setting.Shifted(shift));
    }

    private Setting Rescale(int controller, Setting setting, int cycle) => setting is KeptSetting
        ? setting
        : Scaled(controller, setting, CycleAt(controller, cycle)) ?? Start(controller, cycle);

    private RetimedSetting? Scaled(int controller, Setting setting, int cycle) =>
        setting is RetimedSetting staged && Choices[controller].May(Vary.Splits)
            ? Choices[controller].Anchor(staged.Scaled(cycle))
            : null;

    private Setting Start(int controller, int? commonCycle)
    {
        var choices = Choices[controller];
        return !choices.IsRetimed
            ? new KeptSetting(choices.Existing!, choices.Rules.Controller)
            : startingPoints[controller].Within(
                commonCycle is { } common ? CycleAt(controller, common) : (int)choices.Existing!.Cycle);
    }

    /// <summary>
    /// The common cycle, or where controllers may have their own, the nearest that this one can run. One controller's
    /// unusual cycle does not widen the default range of the others.
    /// </summary>
    private int CycleAt(int controller, int common)
    {
        if (!Cycles.AreFree)
        {
            return common;
        }

        var (shortest, longest) = RangeAt(controller);
        return startingPoints[controller].Need(Math.Clamp(common, shortest, longest), Cycles.Range!.Value.Longest);
    }

    private CycleRange RangeAt(int controller) =>
        Cycles.RangeFor(Choices[controller].Existing is { } today ? [today] : []);
}
