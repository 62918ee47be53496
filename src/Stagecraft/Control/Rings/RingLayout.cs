using Stagecraft.Plans.Choices;

namespace Stagecraft.Plans.Rings;

/// <summary>
/// An order of phases in their rings, with the least times that it needs between its changes of phase.
/// </summary>
/// <remarks>
/// The first changes are the starts of the barriers, which all rings share. The rest lie within one ring. So however
/// they move, a controller can run the result.
/// </remarks>
internal sealed class RingLayout : SequenceLayout
{
    private readonly RingRules rules;
    private readonly (int From, int To, int Laps)[] spans;
    private readonly LeastTime<Tenths>[] leastTimes;

    /// <param name="choices">The controller's choices, of which this is one.</param>
    /// <param name="order">For each barrier and each ring in it, its phases in the order in which they run.</param>
    public RingLayout(RingChoices choices, int[][][] order)
    {
        (Choices, rules, Order, ChangeCount) = (choices, choices.RingRules, order, order.Length);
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
            .. rules.Leads.SelectMany(KeepsLead), .. rules.ActuatedTraps.On(order).Select(EndsInTime),
        ];
    }

    public RingChoices Choices { get; }

    public RingStructure Rings => rules.Rings;

    public int[][][] Order { get; }

    public int ChangeCount { get; }

    /// <summary>Minimum splits, with the rest of the cycle in the last barrier.</summary>
    public override RingSetting? WithPlainSplits(int cycle) => Fit(new Tenths[ChangeCount], cycle);

    /// <summary>The change with which a phase starts.</summary>
    public int StartOf(int phase) => spans[phase].From;

    /// <summary>The nearest safe setting to the changes wanted, which it takes over; null if there is none.</summary>
    public RingSetting? Fit(Tenths[] changes, int cycle, bool earlier = false)
    {
        if (!LeastTimes.Enforce(leastTimes, changes, Tenths.FromSeconds(cycle), earlier))
        {
            return null;
        }

        var setting = new RingSetting(this, cycle, changes);
        return rules.Allow(setting) ? setting : null;
    }

    /// <summary>
    /// The setting nearest to one in which each phase keeps its share of the cycle, in whole seconds.
    /// </summary>
    /// <param name="greens">The phases' greens, in any order of theirs.</param>
    /// <param name="theirCycle">Seconds in the cycle of those.</param>
    /// <param name="cycle">Seconds in the new one.</param>
    public RingSetting? Like(Interval[] greens, double theirCycle, int cycle)
    {
        var (changes, scale) = (new Tenths[ChangeCount], cycle / theirCycle);
        var origin = Order[0][0].Min(phase => greens[phase].Start);
        foreach (var barrier in Order)
        {
            foreach (var ring in barrier)
            {
                var time = barrier[0].Min(phase => greens[phase].Start) - origin;
                foreach (var phase in ring)
                {
                    changes[StartOf(phase)] =
                        Tenths.FromSeconds((int)Math.Round(time * scale)) + Tenths.Scaled(origin, scale);
                    time += Rings.SplitOf(phase, greens).Length;
                }
            }
        }

        return Fit(changes, cycle);
    }

    public Interval[] GreensAt(Tenths[] changes, int cycle)
    {
        var greens = new Interval[spans.Length];
        foreach (var phase in Rings.Phases)
        {
            var (from, to, laps) = spans[phase];
            var split = (changes[to] - changes[from]).Seconds + laps * cycle;
            greens[phase] = new Interval(changes[from].Seconds, split - ClearanceOf(phase));
        }

        return greens;
    }

    private double ClearanceOf(int phase) => Rings.Rules.Groups[phase].Clearance;

    private LeastTime<Tenths> LeastSplit(int phase)
    {
        var (from, to, laps) = spans[phase];
        return new(from, to, laps, Tenths.AtLeast(rules.LeastGreen(phase) + ClearanceOf(phase)));
    }

    private LeastTime<Tenths> EndsInTime(YellowTrapLimit ends)
    {
        var (oncoming, turn) = (spans[ends.Oncoming], spans[ends.Turn]);
        var time = Tenths.AtLeast(ClearanceOf(ends.Turn) - ClearanceOf(ends.Oncoming) - ends.Excess);
        return new(oncoming.To, turn.To, turn.Laps - oncoming.Laps - ends.Laps, time);
    }

    private LeastTime<Tenths> EndsInTime(ActuatedTrapLimit limit)
    {
        var (latest, earliest) = (spans[limit.Latest], spans[limit.Earliest]);
        var (change, laps, clearance) =
            limit.EndsOnTime ? (earliest.To, earliest.Laps, ClearanceOf(limit.Earliest)) : (earliest.From, 0, 0);
        var time = Tenths.AtLeast(clearance - ClearanceOf(limit.Oncoming) - limit.Excess);
        return new(latest.To, change, laps - latest.Laps, time);
    }

    /// <summary>The traffic's green lies between the end of one lead and the start of the next walk.</summary>
    private LeastTime<Tenths>[] KeepsLead(WalkLead lead)
    {
        var (walk, traffic) = (spans[lead.Walk], spans[lead.Traffic]);
        var laps = rules.Today![lead.Traffic].Start < rules.Today[lead.Walk].Start ? 1 : 0;
        return
        [
            new(walk.From, traffic.From, laps, Tenths.AtLeast(lead.Seconds)),
            new(traffic.To, walk.From, 1 - laps - traffic.Laps, Tenths.AtLeast(-ClearanceOf(lead.Traffic))),
        ];
    }

    /// <summary>The two run in the order given, unless their places in their rings allow only the other.</summary>
    private LeastTime<Tenths> KeptApart((int First, int Second) pair)
    {
        var isAtBarrier = spans[pair.First].To < Order.Length || spans[pair.Second].From < Order.Length;
        var (first, second) = isAtBarrier ? (pair.Second, pair.First) : pair;
        var beyondSplit = Math.Max(0, rules.Intergreen(first, second) - ClearanceOf(first));
        return new(spans[first].To, spans[second].From, -spans[first].Laps, Tenths.AtLeast(beyondSplit));
    }
}
