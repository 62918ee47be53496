using Stagecraft.Plans.Logic;

namespace Stagecraft.Actuated;

/// <summary>
/// The mean cycle of an actuated controller, as in the HCM's chapter 31. Each phase's green follows from the red before
/// it, and so from the other greens, which is repeated until they settle.
/// </summary>
internal sealed class MeanCycle
{
    private const int MostPasses = 30;

    /// <summary>Seconds. A green that moves by less in a pass has settled.</summary>
    private const double Settled = 0.15;

    /// <summary>The cycle in which every green runs in full.</summary>
    public MeanCycle(PhasePlan plan)
    {
        (Plan, Length, Greens) = (plan, plan.Cycle, new ExpectedGreen[plan.Limits.Length]);
        for (var phase = 0; phase < Greens.Length; phase++)
        {
            var planned = plan.Limits[phase].Planned;
            Greens[phase] = new ExpectedGreen { Start = planned.Start, Length = planned.Length, Served = 1 };
        }
    }

    public PhasePlan Plan { get; }

    /// <summary>Seconds.</summary>
    public double Length { get; private set; }

    /// <summary>For each phase.</summary>
    public ExpectedGreen[] Greens { get; private set; }

    public static MeanCycle Of(PhasePlan plan, ActuatedPhase[] phases)
    {
        var cycle = new MeanCycle(plan);
        var barriers = new BarrierEstimate(cycle, phases);
        var durations = new RandomTime[plan.Order.Length];
        var first = plan.Limits[plan.Order[0][0][0]].Planned;
        var start = new RandomTime(first.Start);
        for (var pass = 1; ; pass++)
        {
            var end = cycle.RunBarriers(barriers, start, durations);
            var next = plan.KeepsCycle ? end + -plan.Cycle : start;
            var moved = Math.Max(Math.Abs(next.Mean - start.Mean), cycle.MoveTowards(barriers.Greens, phases));
            cycle.Length = plan.KeepsCycle ? plan.Cycle : Math.Max(1, end.Mean - start.Mean);
            if ((moved < Settled && pass > 1) || pass == MostPasses)
            {
                cycle.Greens = barriers.Greens;
                cycle.RestInGreen();
                return cycle;
            }

            // A controller whose greens cannot keep to its cycle does not drift without end.
            start = next with { Mean = Math.Clamp(next.Mean, first.Start - plan.Cycle, first.End) };
        }
    }

    /// <summary>Works out each barrier in turn, and returns when the last one ends.</summary>
    private RandomTime RunBarriers(BarrierEstimate barriers, RandomTime time, RandomTime[] durations)
    {
        for (var barrier = 0; barrier < durations.Length; barrier++)
        {
            // With no clock to keep to, a phase's red is made of the other barriers.
            var start = Plan.KeepsCycle ? time : time with { Variance = VarianceWithout(barrier) };
            (durations[barrier], var endsOnTime) = barriers.Run(Plan.Order[barrier], start);
            time = (endsOnTime ? time with { Variance = 0 } : time) + durations[barrier];
        }

        return time;

        double VarianceWithout(int barrier)
        {
            var variance = 0.0;
            for (var other = 0; other < durations.Length; other++)
            {
                variance += other == barrier ? 0 : durations[other].Variance;
            }

            return variance;
        }
    }

    /// <summary>Takes up the greens of a pass, and returns the most seconds by which one differed.</summary>
    /// <remarks>In a fixed cycle, a longer green shortens its own red, so a whole step would overshoot.</remarks>
    private double MoveTowards(ExpectedGreen[] next, ActuatedPhase[] phases)
    {
        var moved = 0.0;
        for (var phase = 0; phase < next.Length; phase++)
        {
            var (before, change) = (Greens[phase].Length, next[phase].Length - Greens[phase].Length);
            var step = Plan.KeepsCycle && next[phase].CanGapOut ? 1 - phases[phase].FlowRatio : 1;
            Greens[phase] = next[phase] with { Length = before + step * change };
            moved = Math.Max(moved, next[phase].CanGapOut || !Plan.KeepsCycle ? Math.Abs(change) : 0);
        }

        return moved;
    }

    /// <summary>A phase that follows itself, because all others are skipped, keeps its green in between.</summary>
    private void RestInGreen()
    {
        foreach (var barrier in Plan.Order)
        {
            foreach (var ring in barrier)
            {
                foreach (var phase in ring)
                {
                    ref var green = ref Greens[phase];
                    var (rests, clearance) = (ChanceOfRest(phase, ring, barrier), Plan.Phases[phase].Clearance);
                    var others = Math.Max(0, Length - green.Length - clearance);
                    green.StartVariance += rests * clearance * (2 * others + (1 - rests) * clearance);
                    (green.Start, green.Length) = (green.Start - rests * clearance, green.Length + rests * clearance);
                }
            }
        }
    }

    private double ChanceOfRest(int phase, int[] ownRing, int[][] ownBarrier)
    {
        var chance = Greens[phase].Served;
        foreach (var barrier in Plan.Order)
        {
            // A phase with dual entry runs because another does, so the chance of a barrier is that of its likeliest.
            var leastIdle = 1.0;
            foreach (var ring in barrier)
            {
                leastIdle = barrier != ownBarrier || ring == ownRing ? Math.Min(leastIdle, Idle(ring)) : leastIdle;
            }

            chance *= leastIdle;
        }

        return chance;

        double Idle(int[] ring)
        {
            var idle = 1.0;
            foreach (var other in ring)
            {
                idle *= other == phase ? 1 : 1 - Greens[other].Served;
            }

            return idle;
        }
    }
}
