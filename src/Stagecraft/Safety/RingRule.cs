using Stagecraft.Networks;

namespace Stagecraft.Safety;

/// <remarks>That phases which the rings keep apart do not meet is left to the rules for conflicts.</remarks>
internal static class RingRule
{
    public static IEnumerable<RuleFinding> Check(CheckedTiming subject)
    {
        var groups = subject.Groups.Where(group => group.Phase is not null).ToList();
        if (groups.Exists(group => subject.Timing.GreensOf(group.Id).Count != 1))
        {
            return [new("Each of its phases must have exactly one green in the cycle.")];
        }

        var phases = groups.ConvertAll(group => TimedPhase.Of(group, subject));
        return CheckBarriers(phases, subject.Cycle).Concat(CheckOverlaps(phases, subject));
    }

    private static IEnumerable<RuleFinding> CheckBarriers(List<TimedPhase> phases, double cycle)
    {
        var barriers = phases.GroupBy(phase => phase.Place.Barrier).OrderBy(barrier => barrier.Key).ToList();
        foreach (var (place, barrier) in barriers.Index())
        {
            var needed = barriers.Count == 1 ? cycle : (StartOf(place + 1) - StartOf(place)).Within(cycle);
            foreach (var ring in barrier.GroupBy(phase => phase.Place.Ring))
            {
                var filled = ring.Sum(phase => phase.Split.Length);
                if (filled.DiffersFrom(needed))
                {
                    yield return new(
                        $"The splits of ring {ring.Key} in barrier {barrier.Key} add up to {filled:0.###} s, " +
                        $"but the next barrier starts after {needed:0.###} s.");
                }
            }
        }

        // A barrier starts with the first of its phases to follow a phase of the barrier before.
        double StartOf(int place)
        {
            var earlier = barriers[(place + barriers.Count - 1) % barriers.Count].First().Green.Start;
            return barriers[place % barriers.Count].Select(phase => phase.Green.Start)
                .MinBy(start => (start - earlier).Within(cycle));
        }
    }

    private static IEnumerable<RuleFinding> CheckOverlaps(List<TimedPhase> phases, CheckedTiming subject) =>
        from overlap in subject.Groups
        where overlap.Parents.Count > 0
        let due = DueGreen(phases.FindAll(phase => overlap.Parents.Contains(phase.Id)), subject.Cycle)
        let shown = subject.Shown.GreenOf(overlap.Id)
        where (due.FirstOutside(shown) ?? shown.FirstOutside(due)) is not null
        select new RuleFinding($"Overlap '{overlap.Id}' does not have green just when its phases give it green.");

    /// <summary>
    /// An overlap has green in each parent's green, and on through any change from one parent to another.
    /// </summary>
    private static CycleTimes DueGreen(List<TimedPhase> parents, double cycle)
    {
        var splits = new CycleTimes(parents.Select(parent => parent.Split), cycle);
        if (splits.IsAlways)
        {
            return parents is [var only] ? new([only.Green], cycle) : splits;
        }

        return new(splits.Spans.Select(run => run with { Length = LastEndOfGreen(run) }), cycle);

        double LastEndOfGreen(CycleSpan run) => (
            from parent in parents
            let start = (parent.Green.Start - run.Start).Within(cycle)
            where !start.Exceeds(run.Length)
            select start + parent.Green.Length).DefaultIfEmpty().Max();
    }

    private sealed record TimedPhase(string Id, RingPhase Place, CycleSpan Green, CycleSpan Split)
    {
        public static TimedPhase Of(SignalGroup group, CheckedTiming subject)
        {
            var (window, place) = (subject.Timing.GreensOf(group.Id)[0], group.Phase!);
            var split = new CycleSpan(window.Start, window.Length + group.Yellow + place.AllRed);
            return new(group.Id, place, new CycleSpan(window.Start, window.Length), split);
        }
    }
}
