using Stagecraft.Flow;
using Stagecraft.Networks;

namespace Stagecraft.Hcm;

/// <summary>Lanes of a lane group that carry the same mix of its movements. The HCM rates each set alone.</summary>
/// <param name="Count">How many lanes.</param>
/// <param name="Flow">PCU a second in all of them.</param>
/// <param name="Shares">Each movement's share of that, in the order of the stop line's outflows.</param>
internal sealed record LaneUtilisation(int Count, double Flow, double[] Shares)
{
    private const int MostRounds = 50;

    /// <summary>PCU a second.</summary>
    private const double Settled = 1e-7;

    /// <summary>PCU a second in each lane.</summary>
    public double LaneFlow => Flow / Count;

    /// <summary>
    /// Turners keep to the outer lane on their side. The main stream, which is the through traffic or else the busiest
    /// turn, spreads so that the lanes it uses are equally full.
    /// </summary>
    /// <param name="line">The lane group.</param>
    /// <param name="turns">Which way each of its outflows goes.</param>
    /// <param name="laneCapacity">PCU a second that one lane passes with some shares of the movements.</param>
    public static List<LaneUtilisation> Of(StopLine line, Turn[] turns, Func<double[], double> laneCapacity)
    {
        var all = new LaneUtilisation(line.Lanes, line.Demand, [.. line.Outflows.Select(outflow => outflow.Share)]);
        var main = OuterLanes.MainStream(turns.Zip(all.Shares));
        if (all.Count == 1 || all.Flow == 0 || turns.All(turn => turn == main))
        {
            return [all];
        }

        var stream = all.Part(0, movement => turns[movement] == main);
        List<LaneUtilisation> turners =
        [
            all.Part(1, movement => turns[movement] != main && turns[movement] != Turn.Right),
            all.Part(1, movement => turns[movement] != main && turns[movement] == Turn.Right),
        ];
        turners.RemoveAll(lanes => lanes.Flow == 0);
        if (all.Count > turners.Count)
        {
            turners.Add(stream with { Count = all.Count - turners.Count, Flow = 0 });
        }

        return Balance(turners, stream, laneCapacity);
    }

    /// <summary>A lane's capacity depends on its mix, and the mix on the capacities, so this iterates.</summary>
    private static List<LaneUtilisation> Balance(
        List<LaneUtilisation> bare, LaneUtilisation stream, Func<double[], double> laneCapacity)
    {
        var sets = bare.ConvertAll(lanes => lanes.Joined(stream, stream.Flow / bare.Count));
        for (var round = 0; round < MostRounds; round++)
        {
            var capacities = sets.ConvertAll(
                lanes => lanes.Count * Math.Max(laneCapacity(lanes.Shares), LaneDelay.LeastCapacity));
            var level = Level(bare, capacities, stream.Flow);
            var before = sets;
            sets = [.. bare.Zip(capacities, (lanes, capacity) => lanes.Joined(stream, level * capacity - lanes.Flow))];
            if (sets.Zip(before).All(pair => Math.Abs(pair.First.Flow - pair.Second.Flow) < Settled))
            {
                break;
            }
        }

        return sets;
    }

    /// <summary>The volume to capacity that a flow gives the least loaded lanes, if it keeps them equal.</summary>
    private static double Level(List<LaneUtilisation> bare, List<double> capacities, double flow)
    {
        var (room, level) = (0.0, double.MaxValue);
        foreach (var (lanes, capacity) in bare.Zip(capacities).OrderBy(each => each.First.Flow / each.Second))
        {
            (flow, room) = (flow + lanes.Flow, room + capacity);
            level = Math.Min(level, flow / room);
        }

        return level;
    }

    private static LaneUtilisation Carrying(int count, double[] flows)
    {
        var flow = flows.Sum();
        return new LaneUtilisation(count, flow, flow > 0 ? Array.ConvertAll(flows, each => each / flow) : flows);
    }

    private LaneUtilisation Part(int count, Func<int, bool> holds) =>
        Carrying(count, [.. Shares.Select((share, movement) => holds(movement) ? share * Flow : 0)]);

    private LaneUtilisation Joined(LaneUtilisation stream, double flow) => flow > 0
        ? Carrying(Count, [.. Shares.Zip(stream.Shares, (own, joining) => own * Flow + joining * flow)])
        : this;
}
