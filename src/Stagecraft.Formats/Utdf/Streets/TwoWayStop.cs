using Stagecraft.Networks;

namespace Stagecraft.Formats.Utdf.Streets;

/// <summary>
/// The HCM's headways and conflicting flows at a node where a main road has priority over side streets with signs.
/// </summary>
internal sealed class TwoWayStop
{
    private readonly UtdfNode node;
    private readonly UtdfDefaults defaults;
    private readonly NodePriorities priorities;

    /// <summary>The main road's through lanes in each direction, up to the three that the HCM covers.</summary>
    private readonly int lanes;

    private readonly bool hasThreeLegs;

    private TwoWayStop(UtdfNode node, UtdfDefaults defaults, NodePriorities priorities)
    {
        (this.node, this.defaults, this.priorities) = (node, defaults, priorities);
        var through = node.Streams.Where(stream => !priorities.IsMinor(stream) && stream.Column.Turn == Turn.Through);
        lanes = Math.Min(3, through.Select(stream => stream.Lanes.Host.Lanes).Append(1).Max());
        hasThreeLegs =
            node.Streams.SelectMany(stream => new[] { stream.Course.From, stream.Course.To }).Distinct().Count() == 3;
    }

    private enum Manoeuvre
    {
        TurnOffMainRoad,
        UTurnOnMainRoad,
        JoinNearSide,
        Cross,
        JoinFarSide,
    }

    /// <summary>Null at signals, roundabouts and all-way stops.</summary>
    public static TwoWayStop? At(UtdfNode node, UtdfDefaults defaults, NodePriorities priorities) =>
        node.Phases is null && !node.Streams.TrueForAll(priorities.IsMinor) ? new(node, defaults, priorities) : null;

    /// <summary>Null if it has priority.</summary>
    /// <param name="stream">The movement.</param>
    /// <param name="grade">Percent, uphill, of its approach.</param>
    public CriticalHeadways? HeadwaysOf(TrafficStream stream, double grade)
    {
        if (NodePriorities.HasOwnExit(stream) || (!priorities.IsMinor(stream) && !priorities.FoesOf(stream).Any()))
        {
            return null;
        }

        var manoeuvre = ManoeuvreOf(stream);
        var heavy = (stream.Column.Number("HeavyVehicles", 0, 100) ?? defaults.HeavyPercent) / 100;
        var forGrade = manoeuvre switch
        {
            Manoeuvre.JoinNearSide => 0.1,
            Manoeuvre.Cross or Manoeuvre.JoinFarSide => 0.2,
            _ => 0,
        };
        var headways = BaseHeadways(manoeuvre)
            .Plus((lanes == 1 ? 1 : 2) * heavy, (lanes == 1 ? 0.9 : 1) * heavy)
            .Plus(forGrade * Math.Clamp(grade, -15, 15), 0)
            .Plus(manoeuvre == Manoeuvre.JoinFarSide && hasThreeLegs ? -0.7 : 0, 0);
        return HasYieldSign(stream) ? headways.WithoutStopping() : headways;
    }

    /// <summary>A channel has a sign of its own, whatever the rest of its approach has.</summary>
    public bool HasYieldSign(TrafficStream stream) => priorities.IsMinor(stream) && stream.Column.Channel switch
    {
        ChannelisedTurnControl.Yield or ChannelisedTurnControl.Free => true,
        ChannelisedTurnControl.Stop => false,
        _ => node.SignOn(stream.Column.Direction) == SignControl.Yield,
    };

    /// <summary>Its foes, and the turns off the main road that its drivers cannot tell from them in time.</summary>
    public IEnumerable<ConflictingFlow> ConflictingFlowsOf(TrafficStream stream)
    {
        var (manoeuvre, foes) = (ManoeuvreOf(stream), priorities.FoesOf(stream).ToList());
        foreach (var other in node.Streams.Where(other => other.Course.From != stream.Course.From))
        {
            var weight = !priorities.IsMinor(other) && other.Column.Turn == defaults.NearTurn
                ? WeightOfNearTurn(stream, manoeuvre, other, foes.Contains(other))
                : foes.Contains(other) ? WeightOfFoe(stream, manoeuvre, other) : 0;
            if (weight > 0 || foes.Contains(other))
            {
                yield return new ConflictingFlow(other.Id, weight);
            }
        }
    }

    private Manoeuvre ManoeuvreOf(TrafficStream stream)
    {
        var turn = stream.Column.Turn;
        if (!priorities.IsMinor(stream))
        {
            return turn == Turn.UTurn ? Manoeuvre.UTurnOnMainRoad : Manoeuvre.TurnOffMainRoad;
        }

        // A ramp that merges is a through movement by name.
        var merges = turn == Turn.Through && !node.Streams.Exists(other => stream.Course.Crosses(other.Course));
        return turn == defaults.NearTurn || merges ? Manoeuvre.JoinNearSide
            : turn == Turn.Through ? Manoeuvre.Cross
            : Manoeuvre.JoinFarSide;
    }

    private CriticalHeadways BaseHeadways(Manoeuvre manoeuvre) => (manoeuvre, lanes) switch
    {
        (Manoeuvre.TurnOffMainRoad, 3) => new(5.3, 3.1),
        (Manoeuvre.TurnOffMainRoad, _) => new(4.1, 2.2),
        (Manoeuvre.UTurnOnMainRoad, 3) => new(5.6, 2.3),
        (Manoeuvre.UTurnOnMainRoad, _) => new(6.4, 2.5),
        (Manoeuvre.JoinNearSide, 1) => CriticalHeadways.JoiningFromStop,
        (Manoeuvre.JoinNearSide, 2) => new(6.9, 3.3),
        (Manoeuvre.JoinNearSide, _) => new(7.1, 3.9),
        (Manoeuvre.Cross, _) => new(6.5, 4.0),
        (_, 1) => new(7.1, 3.5),
        (_, 2) => new(7.5, 3.5),
        _ => new(6.4, 3.8),
    };

    private double WeightOfFoe(TrafficStream stream, Manoeuvre manoeuvre, TrafficStream foe)
    {
        var isFromSideStreet = manoeuvre is Manoeuvre.Cross or Manoeuvre.JoinFarSide;
        if (priorities.IsMinor(foe))
        {
            var keepsToOwnLane = foe.Column.Turn == defaults.NearTurn && (lanes > 1 || HasIsland(foe));
            return isFromSideStreet && !keepsToOwnLane ? 0.5 : 0;
        }

        // Those who wait in the middle of the main road count twice.
        var waits = priorities.FoesOf(foe).Any();
        return manoeuvre switch
        {
            _ when isFromSideStreet && waits => 2,
            Manoeuvre.JoinNearSide when lanes > 1 => 0.5,
            Manoeuvre.JoinFarSide when lanes > 1 && !stream.Course.Crosses(foe.Course) => lanes == 2 ? 0.5 : 0.4,
            Manoeuvre.UTurnOnMainRoad when lanes == 3 => 0.73,
            _ => 1,
        };
    }

    private double WeightOfNearTurn(TrafficStream stream, Manoeuvre manoeuvre, TrafficStream turn, bool isFoe)
    {
        if (HasIsland(turn))
        {
            return 0;
        }

        var sharesLane = turn.Lanes.Host.Turn == Turn.Through;
        return manoeuvre switch
        {
            Manoeuvre.TurnOffMainRoad => isFoe ? 1 : 0,
            Manoeuvre.UTurnOnMainRoad when sharesLane && stream.Course.Faces(turn.Course) => lanes == 3 ? 0.73 : 1,
            Manoeuvre.UTurnOnMainRoad => 0,
            _ when isFoe => 1,
            _ when stream.Course.MeetsFirst(turn.Course) => sharesLane ? 0.5 : 0,
            Manoeuvre.JoinFarSide when lanes == 1 => 0.5,
            _ => 0,
        };
    }

    private static bool HasIsland(TrafficStream turn) =>
        turn.Column.Channel is ChannelisedTurnControl.Yield or ChannelisedTurnControl.Stop;
}
