using Stagecraft.Building;
using Stagecraft.Editing;
using Stagecraft.Networks;
using Stagecraft.Plans;

namespace Stagecraft.Workbench;

/// <summary>All that can be undone and saved.</summary>
/// <param name="Scenario">The network and today's timing.</param>
/// <param name="Timing">The plan in hand, which covers the network.</param>
/// <param name="Plans">Those that were kept under a name.</param>
/// <param name="Blueprint">What the network is built from; null if it came from elsewhere.</param>
internal sealed record Work(Scenario Scenario, Timing Timing, ValueList<NamedPlan> Plans, Blueprint? Blueprint)
{
    public const int MostPlans = 12;

    private const int LongestName = 24;

    public Network Network => Scenario.Network;

    /// <summary>Whether nobody has timed anything yet, so that the plan in hand follows the network's flows.</summary>
    public bool IsUntouched { get; init; }

    /// <summary>The junctions whose conflicts are only proposed.</summary>
    public List<string> Unconfirmed =>
        [.. (Blueprint?.Junctions ?? []).Where(junction => !junction.IsConfirmed).Select(junction => junction.Id)];

    public Work With(Timing timing) => timing == Timing ? this : this with { Timing = timing, IsUntouched = false };

    public Work Keeping(string name)
    {
        name = name.Trim();
        var isTaken = Plans.Any(plan => plan.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
        var fault = name.Length is 0 or > LongestName ? $"Give a name of 1 to {LongestName} letters."
            : isTaken ? $"There is already a plan '{name}'. Give another name, or remove that one."
            : Plans.Count >= MostPlans ? $"At most {MostPlans} plans can be kept."
            : null;
        return fault is null ? this with { Plans = [.. Plans, new(name, Timing)] } : throw new RefusalException(fault);
    }

    /// <summary>Takes up a named plan, or with no name today's timing.</summary>
    public Work Using(string name) =>
        With(name == "" ? FirstTiming.Complete(Network, Scenario.Existing) : Find(name).Timing);

    public Work Dropping(string name) => this with { Plans = [.. Plans.Except([Find(name)])] };

    /// <summary>Each timing stays wherever it is still safe in the new network.</summary>
    public Work Rebuilt(Blueprint blueprint)
    {
        var network = Builder.Build(blueprint);
        return this with
        {
            Scenario = new Scenario(network, FirstTiming.Surviving(network, Scenario.Existing)),
            Timing = Refitted(IsUntouched ? Timing.None : Timing),
            Plans = [.. Plans.Select(plan => plan with { Timing = Refitted(plan.Timing) })],
            Blueprint = blueprint,
        };

        Timing Refitted(Timing timing) => FirstTiming.Complete(network, FirstTiming.Surviving(network, timing));
    }

    /// <summary>A plan is only as safe as its conflicts, so none is designed or written on a mere proposal.</summary>
    public void RequireConfirmed()
    {
        if (Unconfirmed.Count > 0)
        {
            throw new RefusalException(
                $"First check and confirm the conflicts of {Reports.Wording.List(Unconfirmed)}, under Build.");
        }
    }

    private NamedPlan Find(string name) => Plans.FirstOrDefault(plan => plan.Name == name)
        ?? throw new RefusalException($"There is no plan '{name}'.");
}

internal sealed record NamedPlan(string Name, Timing Timing);
