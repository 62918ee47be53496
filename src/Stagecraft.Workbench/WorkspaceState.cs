using Stagecraft.Editing;
using Stagecraft.Networks;
using Stagecraft.Plans;
using Stagecraft.Workbench.Building;

namespace Stagecraft.Workbench;

/// <summary>The user's work at one moment: all that can be undone and saved.</summary>
/// <param name="Scenario">The network and today's timing.</param>
/// <param name="Timing">The current plan, which covers the network.</param>
/// <param name="Plans">Those that were kept under a name.</param>
/// <param name="Blueprint">What the network is built from; null if it came from elsewhere.</param>
internal sealed record WorkspaceState(
    Scenario Scenario, Timing Timing, ValueList<NamedPlan> Plans, Blueprint? Blueprint)
{
    public const int MostPlans = 12;

    private const int LongestName = 24;

    public Network Network => Scenario.Network;

    /// <summary>Whether nobody has timed anything yet, so that the current plan follows the network's flows.</summary>
    public bool IsUntouched { get; init; }

    /// <summary>Whether it goes on from the plan that an earlier run saved, which it may then replace.</summary>
    public bool ContinuesSavedPlan { get; init; }

    /// <summary>The junctions whose conflicts are only proposed.</summary>
    public List<string> Unconfirmed =>
        [.. (Blueprint?.Junctions ?? []).Where(junction => !junction.IsConfirmed).Select(junction => junction.Id)];

    public WorkspaceState With(Timing timing) =>
        timing == Timing ? this : this with { Timing = timing, IsUntouched = false };

    /// <summary>The current plan under a name that is still free.</summary>
    public NamedPlan PlanToKeep(string name)
    {
        name = name.Trim();
        var fault = name.Length is 0 or > LongestName ? $"Give a name of 1 to {LongestName} letters."
            : PlanNamed(name) is not null ? $"There is already a plan '{name}'. Give another name, or remove that one."
            : Plans.Count >= MostPlans ? $"At most {MostPlans} plans can be kept."
            : null;
        return fault is null ? new(name, PlanText.Of(Timing)) : throw new RefusalException(fault);
    }

    /// <summary>Another plan of the same name stays, with a number after its name.</summary>
    public WorkspaceState WithNamedPlan(NamedPlan plan)
    {
        if (Plans.Contains(plan))
        {
            return this;
        }

        var sameName = PlanNamed(plan.Name);
        var numbered = Enumerable.InfiniteSequence(2, 1).Select(number => $"{plan.Name} ({number})")
            .First(name => PlanNamed(name) is null);
        var others = Plans.Select(other => other == sameName ? other with { Name = numbered } : other);
        return this with { Plans = [.. others, plan] };
    }

    /// <summary>Switches to a named plan, or with no name today's timing.</summary>
    public WorkspaceState WithCurrentPlan(string name) =>
        name == "" ? With(FirstTiming.Complete(Network, Scenario.Existing)) : WithCurrentPlan(Find(name).Text);

    /// <summary>Switches to a plan, or as much of it as is safe in this network.</summary>
    public WorkspaceState WithCurrentPlan(PlanText plan) =>
        With(plan.FitTo(Scenario).Timing ?? plan.SafePartIn(Scenario));

    public WorkspaceState WithoutNamedPlan(string name) => this with { Plans = [.. Plans.Except([Find(name)])] };

    /// <summary>
    /// Today's timing and the current plan stay wherever they are still safe. Named plans do not change.
    /// </summary>
    public WorkspaceState Rebuilt(Blueprint blueprint)
    {
        var network = NetworkBuilder.Build(blueprint);
        return this with
        {
            Scenario = new Scenario(network, FirstTiming.Surviving(network, Scenario.Existing)),
            Timing = FirstTiming.Complete(network, FirstTiming.Surviving(network, IsUntouched ? Timing.None : Timing)),
            Blueprint = blueprint,
        };
    }

    /// <summary>Safety depends on the conflicts, so they must be confirmed before a search or a write.</summary>
    public void RequireConfirmed()
    {
        if (Unconfirmed.Count > 0)
        {
            throw new RefusalException(
                $"First check and confirm the conflicts of {Reports.Wording.List(Unconfirmed)}, under Build.");
        }
    }

    public NamedPlan Find(string name) => Plans.FirstOrDefault(plan => plan.Name == name)
        ?? throw new RefusalException($"There is no plan '{name}'.");

    /// <summary>Ignores letter case, because names become file names and some file systems ignore it.</summary>
    private NamedPlan? PlanNamed(string name) =>
        Plans.FirstOrDefault(plan => plan.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
}

internal sealed record NamedPlan(string Name, PlanText Text);
