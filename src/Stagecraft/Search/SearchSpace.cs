using Stagecraft.Flow;
using Stagecraft.Plans;
using Stagecraft.Plans.Choices;

namespace Stagecraft.Search;

/// <summary>Every plan that a scenario and the options allow. All threads share it.</summary>
internal sealed class SearchSpace
{
    private readonly int threads;

    public SearchSpace(Scenario scenario, FlowNetwork network, SearchOptions options)
    {
        (Scenario, Network, Parameters, threads) = (scenario, network, options.Parameters, options.Threads);
        Cycles = new CycleRules(scenario, options);

        var allowed = new AllowedChanges(scenario, network.Index, options, Cycles.Range);
        Choices = [.. scenario.Network.Controllers.Select(allowed.At)];
        Warnings = [.. OptionsCheck.Warnings(options, scenario), .. allowed.Warnings];
        Free = [.. Enumerable.Range(0, Choices.Length).Where(controller => !Choices[controller].IsLocked)];
        Around = WorkerPool.Map(
            [.. Enumerable.Range(0, Choices.Length)], threads, controller => Neighbourhood.Around(network, controller));
        Demand = [.. Choices.Select((_, controller) => network.ByController[controller].Sum(line => line.Demand))];

        var clusters = WorkerPool.Map(
            ControllerClusters.In(network, Parameters.LargestCluster)
                .FindAll(cluster => !cluster.Controllers.Any(member => Choices[member].IsLocked)),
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

    public SearchParameters Parameters { get; }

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

        // All threads do the slow part ahead. One makes any refusal, so that it always names the same controller.
        WorkerPool.Run(retimed.Count, threads, place => Choices[retimed[place]].FirstSetting(shortest));
        var needs = retimed.ConvertAll(controller => ShortestCycles.Within(Choices[controller], shortest, longest));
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
        ? setting.Scaled(cycle) ?? Choices[controller].FirstSetting(cycle)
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

        var today = Choices[0].IsRetimed ? Choices[0].OffsetToday : Choices[0].Existing!.Offset;
        var shift = (int)Math.Round(today - first.ToTiming().Offset);
        return Array.ConvertAll(settings, setting => setting.Shifted(shift));
    }

    private Setting Rescale(int controller, Setting setting, int cycle) => Choices[controller].IsRetimed
        ? setting.Scaled(CycleAt(controller, cycle)) ?? Start(controller, cycle)
        : setting;

    private Setting Start(int controller, int? commonCycle)
    {
        var choices = Choices[controller];
        if (!choices.IsRetimed)
        {
            return new KeptSetting(choices, choices.Existing!);
        }

        var cycle = commonCycle is { } common ? CycleAt(controller, common) : (int)choices.Existing!.Cycle;
        return choices.FirstSetting(cycle) ?? throw ShortestCycles.NoneFits(choices, cycle);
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
        return ShortestCycles.Within(
            Choices[controller], Math.Clamp(common, shortest, longest), Cycles.Range!.Value.Longest);
    }

    private CycleRange RangeAt(int controller) =>
        Cycles.RangeFor(Choices[controller].Existing is { } today ? [today] : []);
}
