using Stagecraft.Networks;
using Stagecraft.Plans;

namespace Stagecraft.Search.Choices;

/// <summary>
/// An order of phases in their rings, with the least times that it needs between its changes of phase.
/// </summary>
/// <remarks>
/// The first changes are the starts of the barriers, which all rings share. The rest lie within one ring. So however
/// they move, a controller can run the result. Times are tenths of a second.
/// </remarks>
internal sealed class RingLayout
{
    public const int Second = 10;

    private readonly RingRules rules;
    private readonly (int From, int To, int Laps)[] spans;
    private readonly LeastTime[] leastTimes;

    /// <param name="rules">What the phases must keep to.</param>
    /// <param name="order">For each barrier and each ring in it, its phases in the order in which they run.</param>
    public RingLayout(RingRules rules, int[][][] order)
    {
        (this.rules, Order, ChangeCount) = (rules, order, order.Length);
        spans = new (int, int, int)[Rings.Rules.Groups.Count];
        foreach (var (place, barrier) in order.Index())
        {
            var (laps, next) = Math.DivRem(place + 1, order.Length);
            foreach (var ring in barrier)
            {
                var from = place;
                foreach (var phase in ring)
                {
                    spans[phase] = phase == ring[^1] ? (from, next, laps) : (from, ChangeCount++, 0);
                    from = spans[phase].To;
                }
            }
        }

        leastTimes =
        [
            .. Rings.Phases.Select(LeastSplit), .. rules.Ends.Select(EndsInTime), .. rules.Apart.Select(KeptApart),
            .. rules.Leads.SelectMany(KeepsLead),
        ];
    }

    public Rings Rings => rules.Rings;

    public int[][][] Order { get; }

    public int ChangeCount { get; }

    /// <summary>
    /// Seconds in the shortest cycle that holds it, or one more than the longest that can be planned.
    /// </summary>
    public int ShortestCycle => field > 0 ? field : field = Enumerable.Range(1, Limits.PlannedCycle)
        .FirstOrDefault(cycle => Fit(new int[ChangeCount], cycle) is not null, Limits.PlannedCycle + 1);

    /// <summary>The change with which a phase starts.</summary>
    public int StartOf(int phase) => spans[phase].From;

    /// <summary>The nearest safe setting to the changes wanted, which it takes over; null if there is none.</summary>
    public RingSetting? Fit(int[] changes, int cycle, bool earlier = false) =>
        LeastTime.Enforce(leastTimes, changes, Second * cycle, earlier)
            && new RingSetting(this, cycle, changes) is var setting
        && rules.Allow(setting)
            ? setting
            : null;

    /// <summary>
    /// The setting nearest to one in which each phase keeps its share of the cycle, in whole seconds.
    /// </summary>
    /// <param name="greens">The phases' greens, in any order of theirs.</param>
    /// <param name="theirCycle">Seconds in the cycle of those.</param>
    /// <param name="cycle">Seconds in the new one.</param>
    public RingSetting? Like(Interval[] greens, double theirCycle, int cycle)
    {
        var (changes, scale) = (new int[ChangeCount], cycle / theirCycle);
        var origin = Order[0][0].Min(phase => greens[phase].Start);
        foreach (var barrier in Order)
        {
            foreach (var ring in barrier)
            {
                var time = barrier[0].Min(phase => greens[phase].Start) - origin;
                foreach (var phase in ring)
                {
                    changes[StartOf(phase)] = Second * (int)Math.Round(time * scale) + (int)(Second * origin * scale);
                    time += Rings.SplitOf(phase, greens).Length;
                }
            }
        }

        return Fit(changes, cycle);
    }

    public Interval[] GreensAt(int[] changes, int cycle)
    {
        var greens = new Interval[spans.Length];
        foreach (var phase in Rings.Phases)
        {
            var (from, to, laps) = spans[phase];
            var split = (double)(changes[to] - changes[from]) / Second + laps * cycle;
            greens[phase] = new Interval((double)changes[from] / Second, split - ClearanceOf(phase));
        }

        return greens;
    }

    private static int Tenths(double seconds) => (int)Math.Ceiling(Second * seconds - CycleClock.Tolerance);

    private double ClearanceOf(int phase) => Rings.Rules.Groups[phase].Clearance;

    private LeastTime LeastSplit(int phase)
    {
        var (from, to, laps) = spans[phase];
        return new LeastTime(from, to, laps, Tenths(rules.LeastGreen(phase) + ClearanceOf(phase)));
    }

    private LeastTime EndsInTime(GreenEnds ends)
    {
        var (oncoming, turn) = (spans[ends.Oncoming], spans[ends.Turn]);
        var time = Tenths(ClearanceOf(ends.Turn) - ClearanceOf(ends.Oncoming) - ends.Excess);
        return new LeastTime(oncoming.To, turn.To, turn.Laps - oncoming.Laps - ends.Laps, time);
    }

    /// <summary>The traffic's green lies between the end of one lead and the start of the next walk.</summary>
    private LeastTime[] KeepsLead(WalkLead lead)
    {
        var (walk, traffic) = (spans[lead.Walk], spans[lead.Traffic]);
        var laps = rules.Today![lead.Traffic].Start < rules.Today[lead.Walk].Start ? 1 : 0;
        return
        [
            new LeastTime(walk.From, traffic.From, laps, Tenths(lead.Seconds)),
            new LeastTime(traffic.To, walk.From, 1 - laps - traffic.Laps, Tenths(-ClearanceOf(lead.Traffic))),
        ];
    }

    /// <summary>The two run in the order given, unless their places in their rings allow only the other.</summary>
    private LeastTime KeptApart((int First, int Second) pair)
    {
        var isAtBarrier = spans[pair.First].To < Order.Length || spans[pair.Second].From < Order.Length;
        var (first, second) = isAtBarrier ? (pair.Second, pair.First) : pair;
        var beyondSplit = Math.Max(0, rules.Intergreen(first, second) - ClearanceOf(first));
        return new LeastTime(spans[first].To, spans[second].From, -spans[first].Laps, Tenths(beyondSplit));
    }
}
