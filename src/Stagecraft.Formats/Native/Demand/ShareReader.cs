using Stagecraft.Networks;

namespace Stagecraft.Formats.Native.Demand;

/// <summary>Works out the flows of the approaches with turning shares. Those with counts only supply them.</summary>
internal sealed class ShareReader
{
    /// <summary>How far shares may miss 100%, so that three thirds can be written as 33% each.</summary>
    private const double Rounding = 0.01 + 1e-9;

    private const int MostNamed = 8;

    private readonly List<DemandApproach> shared;
    private readonly Dictionary<string, int> places = [];
    private readonly ILookup<string?, DemandMovement> byExit;
    private readonly AssignedFlows assignment = new();

    public ShareReader(List<DemandApproach> arms)
    {
        shared = arms.FindAll(arm => arm.HasShares);
        byExit = arms.SelectMany(arm => arm.Movements).ToLookup(movement => movement.Exit);
        foreach (var (place, arm) in shared.Index())
        {
            places.TryAdd(arm.Id, place);
        }
    }

    public AssignedFlows Read()
    {
        // Until the flows are known, and for good if a fault keeps them unknown, only the counted traffic is there.
        foreach (var movement in shared.SelectMany(arm => arm.Movements))
        {
            assignment.Flows[movement.Id] = 0;
        }

        var branches = shared.ConvertAll(ReadBranches);
        var entering = shared.ConvertAll(ReadEntryFlow);
        var supply = shared.Select((arm, place) => entering[place] + byExit[arm.Id].Sum(FlowOf));
        if (Solve(branches, [.. supply]) is not { } totals)
        {
            return assignment;
        }

        foreach (var (arm, total, ways) in shared.Zip(totals, branches))
        {
            foreach (var (movement, way) in arm.Movements.Zip(ways))
            {
                assignment.Flows[movement.Id] = total * way.Share;
            }
        }

        foreach (var (arm, total, _) in shared.Zip(totals, entering).Where(each => each.Third > 0))
        {
            StateFeeds(arm, total);
        }

        return assignment;
    }

    /// <summary>Where each of its movements leads. If the shares are at fault, nowhere.</summary>
    private TurningShare[] ReadBranches(DemandApproach arm)
    {
        // A movement with a flow in place of its share is already refused.
        var shares = arm.Movements.Select(each => each.Section["flow"].HasFailed
            ? null
            : each.Section["share"].Required("Give each movement of the approach one, if only 0%.").Share()).ToList();
        if (shares.Contains(null))
        {
            return [TurningShare.Out];
        }

        var sum = shares.Sum(share => share!.Value);
        if (Math.Abs(sum - 1) > Rounding)
        {
            arm.Fail(
                $"The shares of approach '{arm.Id}' add up to {sum * 100:0.##}%.",
                "They must add up to 100% over all its lane groups.");
            return [TurningShare.Out];
        }

        return [.. arm.Movements.Zip(
            shares, (each, share) => new TurningShare(PlaceOf(each.Exit), share!.Value / sum))];
    }

    private int? PlaceOf(string? exit) => exit is not null && places.TryGetValue(exit, out var place) ? place : null;

    private double ReadEntryFlow(DemandApproach arm)
    {
        var entryFlow = arm.Section["entryFlow"];
        if (!entryFlow.IsGiven && !entryFlow.HasFailed && !byExit.Contains(arm.Id))
        {
            entryFlow.Fail(
                $"Approach '{arm.Id}' has shares, but no traffic to share.",
                "Give it an 'entryFlow', or make it the 'exit' of a movement upstream.");
        }

        return entryFlow.Flow() ?? 0;
    }

    /// <summary>A count that is out of range has its own fault, and should cause no others.</summary>
    private double FlowOf(DemandMovement movement) =>
        assignment.Flows.GetValueOrDefault(movement.Id, movement.Movement.Flow) is var flow and > 0
        && flow <= Limits.Flow
            ? flow
            : 0;

    /// <summary>The flow on each approach, or null if there is none to be had.</summary>
    private double[]? Solve(List<TurningShare[]> branches, double[] supply)
    {
        var loops = ClosedLoops.In(branches);
        foreach (var loop in loops)
        {
            var names = string.Join(", ", loop.Take(MostNamed).Select(place => $"'{shared[place].Id}'"));
            shared[loop[0]].Fail(
                $"Traffic never leaves the loop through {names}{(loop.Count > MostNamed ? " and more" : "")}.",
                "Give a share to a movement that leads out of it.");
        }

        if (loops.Count > 0)
        {
            return null;
        }

        if (FlowEquations.Solve(branches, supply) is not { } totals)
        {
            shared[0].Fail(
                "The approaches with shares form too many loops to solve.", "Give counted flows on some of them.");
            return null;
        }

        var flooded = Array.FindIndex(totals, total => !(total <= Limits.Flow));
        if (flooded >= 0)
        {
            shared[flooded].Fail(
                $"The shares put more than {Limits.Flow} PCU an hour on approach '{shared[flooded].Id}'.",
                "Lower the entry flows, or let more traffic out of the loops.");
            return null;
        }

        return totals;
    }

    /// <summary>Traffic that is said to join on the way would otherwise look like counts that do not balance.</summary>
    private void StateFeeds(DemandApproach arm, double total)
    {
        var upstream = byExit[arm.Id].Where(movement => FlowOf(movement) > 0).ToList();
        foreach (var lanes in upstream.Count > 0 ? arm.Movements.GroupBy(movement => movement.Lanes.Id) : [])
        {
            var part = lanes.Sum(FlowOf) / total;
            assignment.Feeds[lanes.Key] = [.. upstream.Select(from => arm.Feed(from.Id, FlowOf(from) * part))];
        }
    }
}
