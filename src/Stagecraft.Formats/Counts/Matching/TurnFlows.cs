using System.Text.RegularExpressions;
using Stagecraft.Formats.Counts.Peaks;
using Stagecraft.Networks;

namespace Stagecraft.Formats.Counts.Matching;

/// <summary>Gives counted volumes to the movements that carry them, and lists what is left on both sides.</summary>
internal sealed partial class TurnFlows(ApproachDirections bearings, CountLog log)
{
    /// <summary>Vehicles an hour, by the id of each counted movement.</summary>
    public Dictionary<string, double> Flows { get; } = [];

    /// <summary>What each of those volumes was divided by.</summary>
    public Dictionary<string, double> PeakHourFactors { get; } = [];

    public void Add(Junction junction, JunctionVolumes volumes, double peakHourFactor)
    {
        var left = volumes.Turns.ToDictionary(turn => turn.Key, turn => turn.Value.Volume);
        var approaches = Approaches(junction, volumes).ToList();
        foreach (var (heading, approach) in approaches)
        {
            var counted = left.Keys.Where(turn => turn.Heading == heading).ToList();
            var telling = Telling(counted, volumes);
            foreach (var turn in counted)
            {
                var movements = MovementsOf(turn, approach, telling);
                if (movements.Count > 0)
                {
                    Spread(left[turn] / peakHourFactor, movements);
                    movements.ForEach(each => PeakHourFactors[each.Movement.Id] = peakHourFactor);
                    left.Remove(turn);
                }
            }
        }

        WarnOfRest(junction, left, [.. approaches.Select(pair => pair.Heading)]);
    }

    private IEnumerable<(TravelDirection Heading, Approach Approach)> Approaches(
        Junction junction, JunctionVolumes volumes)
    {
        // A form may hold zeros for an arm that is not there, and those must not land on a skewed one.
        var used = volumes.Turns.Where(turn => turn.Value.Volume > 0).Select(turn => turn.Key.Heading).ToHashSet();
        var pairs = bearings.Match(used, junction);
        var empty = bearings.Match(volumes.Turns.Keys.Select(turn => turn.Heading).Except(used), junction)
            .FindAll(pair =>
                pair.Angle < ApproachDirections.Step / 2 && !pairs.Exists(each => each.Approach == pair.Approach));
        foreach (var (heading, approach, angle) in pairs.Concat(empty))
        {
            if (angle > ApproachDirections.Step / 2)
            {
                log.Warn($"The counts of {heading} go to approach '{approach.Id}', which runs nearest to that.");
            }

            yield return (heading, approach);
        }
    }

    /// <summary>A form may hold zeros for a bear turn that is not there, and the plain one is then not L2.</summary>
    private static List<CountedTurn> Telling(List<CountedTurn> counted, JunctionVolumes volumes) =>
        counted.FindAll(turn => turn.Sharpness != Sharpness.Bear || volumes.Turns[turn].Volume > 0);

    /// <summary>Where counts and approach both have several turns to a side, the sharpest is L2 or R2.</summary>
    private static List<(Movement Movement, LaneGroup Lanes)> MovementsOf(
        CountedTurn turn, Approach approach, List<CountedTurn> counted)
    {
        var all = approach.LaneGroups
            .SelectMany(lanes => lanes.Movements.Select(movement => (Movement: movement, Lanes: lanes)))
            .Where(each => each.Movement.Turn == turn.Turn)
            .ToList();
        var thatSide = counted.FindAll(other => other.Turn == turn.Turn);
        var isSharpest = thatSide.TrueForAll(other => other.Sharpness <= turn.Sharpness);
        var own = all.FindAll(each => SecondTurn().IsMatch(each.Movement.Id) == isSharpest);
        return own.Count > 0 && thatSide.Count > 1 ? own : all;
    }

    /// <summary>In the present proportions. A turn with no flow yet takes its own lanes before shared ones.</summary>
    private void Spread(double flow, List<(Movement Movement, LaneGroup Lanes)> movements)
    {
        Func<(Movement Movement, LaneGroup Lanes), double>[] measures =
        [
            each => each.Movement.Flow,
            each => each.Lanes.Movements.All(other => other.Turn == each.Movement.Turn) ? each.Lanes.Lanes : 0,
            each => each.Lanes.Lanes,
        ];
        var weight = measures.First(measure => movements.Sum(measure) > 0);
        var whole = movements.Sum(weight);
        foreach (var each in movements)
        {
            Flows[each.Movement.Id] = Flows.GetValueOrDefault(each.Movement.Id) + flow * (weight(each) / whole);
        }
    }

    private void WarnOfRest(Junction junction, Dictionary<CountedTurn, double> left, HashSet<TravelDirection> matched)
    {
        var unmatched = left.Where(turn => turn.Value > 0)
            .OrderBy(turn => $"{turn.Key}", StringComparer.Ordinal).ToList();
        if (unmatched.Count > 0)
        {
            var turns = MessageText.List(unmatched.Select(turn => $"{turn.Key} ({turn.Value:N0} an hour)"));
            var hint = unmatched.Select(turn => turn.Key.Heading).Except(matched)
                .Select(heading => $" If it has such an approach, add --match {heading}=APPROACH.").FirstOrDefault();
            log.Warn($"Junction '{junction.Id}' has no movement for the counts of {turns}: they are left out.{hint}");
        }

        var uncounted = junction.Approaches.SelectMany(approach => approach.LaneGroups)
            .SelectMany(lanes => lanes.Movements)
            .Where(movement => movement.Flow > 0 && !Flows.ContainsKey(movement.Id));
        if (MessageText.List(uncounted.Select(movement => $"'{movement.Id}'")) is { Length: > 0 } movements)
        {
            log.Warn($"At junction '{junction.Id}' these movements have no count, and keep their flows: {movements}.");
        }
    }

    [GeneratedRegex(@"[LR]2(\.|$)")]
    private static partial Regex SecondTurn();
}
