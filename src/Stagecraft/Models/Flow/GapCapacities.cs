using Stagecraft.Networks;

namespace Stagecraft.Flow;

/// <summary>
/// What one lane could pass of each movement that has no signal, by the HCM's method for two-way stops. No timing bears
/// on it. Flows are PCU a second.
/// </summary>
internal sealed class GapCapacities
{
    /// <summary>Turns off the main road impede those that cross it, and both impede the far turns onto it.</summary>
    private const int Ranks = 3;

    /// <summary>
    /// Seconds. The HCM's critical gaps at a stop sign are all longer, and those of a turn off the main road or into a
    /// roundabout are shorter.
    /// </summary>
    private const double StopSignGap = 6;

    /// <summary>The follow-up time over the critical gap, as for the HCM's turn off the main road.</summary>
    private const double FollowUpShare = 2.2 / 4.1;

    /// <summary>A queue that fills a flare less of the time costs nothing. At twice this, it counts in full.</summary>
    private const double RareOverflow = 0.05;

    private readonly NetworkIndex index;

    /// <summary>By the id of each movement that looks for gaps.</summary>
    private readonly Dictionary<string, double> capacities;

    /// <param name="index">The network.</param>
    /// <param name="forks">For each lane group, the entrances of bays that its traffic passes.</param>
    public GapCapacities(NetworkIndex index, LaneFork[][] forks)
    {
        this.index = index;
        var waiting = index.Movements.Where(placed => LooksForGaps(placed.Movement)).ToList();
        var potentials = waiting.ToDictionary(placed => placed.Movement.Id, Potential);
        capacities = new(potentials);
        for (var rank = 1; rank < Ranks; rank++)
        {
            foreach (var (movement, _) in waiting)
            {
                capacities[movement.Id] = potentials[movement.Id] * Unimpeded(movement);
            }
        }

        var kept = Array.ConvertAll(forks, own => own.Select(KeptAt).Append(1).Min());
        foreach (var (place, share) in index.LaneGroups.Zip(kept).Where(each => each.Second < 1))
        {
            foreach (var movement in place.LaneGroup.Movements.Where(movement => capacities.ContainsKey(movement.Id)))
            {
                capacities[movement.Id] *= share;
            }
        }
    }

    /// <summary>Null if it has a signal, or never has to look for a gap.</summary>
    public double? Of(Movement movement) =>
        capacities.TryGetValue(movement.Id, out var capacity) ? Math.Max(capacity, FlowConstants.LeastCapacity) : null;

    /// <summary>Two movements that give way to each other each count half the other's flow.</summary>
    public static double WeightOf(Movement foe, Movement movement) => foe.GivesWayTo.Contains(movement.Id) ? 0.5 : 1;

    public static bool IsAtStopSign(Movement movement) => movement.CriticalGap >= StopSignGap;

    /// <summary>Whether it gives way to just one lane's share of each foe, and no stated weights say so.</summary>
    public static bool LooksAtOneLane(Movement movement, Network network) =>
        movement is { Signals.Count: 0, ConflictingFlows.Count: 0 }
        && IsAtStopSign(movement) && JoinsNearLane(movement, network);

    private bool LooksForGaps(Movement movement) => movement.Signals.Count == 0
        && (movement.FollowUpTime is not null
            || movement.ConflictingFlows.Count > 0
            || movement.GivesWayTo.Any(foe => index.Movement(foe).Movement.Turn != Turn.Crossing));

    private static bool JoinsNearLane(Movement movement, Network network) =>
        movement.Turn == (network.LeftHand ? Turn.Left : Turn.Right);

    private double Potential(PlacedMovement placed)
    {
        var movement = placed.Movement;
        var conflicting = Math.Max(ConflictingWith(movement) / 3600, FlowConstants.LeastFlow);
        var inGaps = OpposedTurn.InGaps(conflicting, movement.CriticalGap, FollowUpOf(movement, index.Network));
        return Math.Min(placed.Place.LaneGroup.SaturationFlow / 3600, inGaps);
    }

    /// <summary>PCU an hour.</summary>
    private double ConflictingWith(Movement movement)
    {
        if (movement.ConflictingFlows.Count > 0)
        {
            return movement.ConflictingFlows.Sum(flow => flow.Weight * index.Movement(flow.Movement).Movement.Flow);
        }

        var looksAtOneLane = LooksAtOneLane(movement, index.Network);
        return movement.GivesWayTo.Select(index.Movement).Sum(foe =>
            WeightOf(foe.Movement, movement) * foe.Movement.Flow / (looksAtOneLane ? foe.Place.LaneGroup.Lanes : 1));
    }

    /// <summary>Seconds between drivers who take the same gap.</summary>
    public static double FollowUpOf(Movement movement, Network network) => movement switch
    {
        { FollowUpTime: { } stated } => stated,
        _ when !IsAtStopSign(movement) => FollowUpShare * movement.CriticalGap,
        _ when JoinsNearLane(movement, network) => 3.3,
        { Turn: Turn.Through } => 4.0,
        _ => 3.5,
    };

    /// <summary>
    /// The share of their capacities that a flare and the lane beside it keep, where both give way. By Wu, the two
    /// have the saturation (x₁ᵏ + x₂ᵏ)^(1/k), if the k-th vehicle in either queue blocks the other.
    /// </summary>
    private double KeptAt(LaneFork fork)
    {
        if (SaturationOf(fork.Own) is not { } own || SaturationOf(fork.Other) is not { } other)
        {
            return 1;
        }

        var kept = Math.Pow(1 + Math.Pow(Math.Min(own, other) / Math.Max(own, other), fork.Depth), -1 / fork.Depth);
        var chanceOfFull = Math.Pow(own, fork.Depth);
        return double.Lerp(1, kept, Math.Clamp(chanceOfFull / RareOverflow - 1, 0, 1));
    }

    /// <summary>Null unless all its traffic looks for gaps.</summary>
    private double? SaturationOf(ForkBranch branch)
    {
        var lanes = index.LaneGroups[branch.StopLine].LaneGroup;
        var used = lanes.Movements.Where(movement => movement.Flow > 0).ToList();
        return used.TrueForAll(LooksForGaps) ? used.Sum(each => each.Flow / 3600 / Of(each)) / lanes.Lanes : null;
    }

    /// <summary>Its foes that wait for gaps themselves, and so take a gap before it does.</summary>
    private List<PlacedMovement> Impeding(Movement movement)
    {
        var isRanked = movement.FollowUpTime is not null || IsAtStopSign(movement);
        return
        [
            .. from foe in isRanked ? movement.GivesWayTo.Select(index.Movement) : []
               where foe.Movement.Flow > 0 && capacities.ContainsKey(foe.Movement.Id)
               where !foe.Movement.GivesWayTo.Contains(movement.Id)
               select foe,
        ];
    }

    /// <summary>The chance that none of the movements that impede it has a queue.</summary>
    private double Unimpeded(Movement movement)
    {
        var foes = Impeding(movement);
        var linked = new HashSet<string>();
        foreach (var foe in foes.Select(foe => foe.Movement))
        {
            var ahead = Impeding(foe).Select(other => other.Movement.Id).ToList();
            linked.UnionWith(ahead.Count > 0 ? [foe.Id, .. ahead] : []);
        }

        var independent = AllQueueFree(foes.Where(foe => !linked.Contains(foe.Movement.Id)));

        // A foe's queue tends to stand when the queues that impede it do, so the plain product would be too small.
        var product = AllQueueFree(foes.Where(foe => linked.Contains(foe.Movement.Id)));
        return independent * Math.Min(1, 0.65 * product - product / (product + 3) + 0.6 * Math.Sqrt(product));
    }

    private double AllQueueFree(IEnumerable<PlacedMovement> foes) =>
        foes.Aggregate(1.0, (chance, foe) => chance * QueueFree(foe));

    /// <summary>A turner who waits in a through lane stays longer in its queue, behind those who need no gap.</summary>
    private double QueueFree(PlacedMovement placed)
    {
        var (movement, lanes) = (placed.Movement, placed.Place.LaneGroup);
        var busy = movement.Flow / 3600 / Math.Max(lanes.Lanes * capacities[movement.Id], FlowConstants.LeastFlow);
        var passing = lanes.Movements.Where(other => !capacities.ContainsKey(other.Id)).Sum(other => other.Flow);
        var room = 1 - passing / (lanes.Lanes * lanes.SaturationFlow);
        return busy < room ? 1 - busy / room : 0;
    }
}
