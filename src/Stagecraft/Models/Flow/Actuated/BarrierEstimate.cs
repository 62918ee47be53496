using Stagecraft.Plans.Logic;

namespace Stagecraft.Actuated;

/// <summary>Works out the greens of one barrier at a time, from the reds of the cycle as it is known so far.</summary>
/// <remarks>The rings are taken to be independent, and their times count from the barrier's start.</remarks>
internal sealed class BarrierEstimate(MeanCycle cycle, ActuatedPhase[] phases)
{
    private readonly PhasePlan plan = cycle.Plan;

    /// <summary>For each phase that is called, its green and the end of its clearance, before any wait.</summary>
    private readonly (RandomTime Green, RandomTime End)[] called = new (RandomTime, RandomTime)[phases.Length];

    /// <summary>For each phase, as its barrier was last worked out.</summary>
    public ExpectedGreen[] Greens { get; } = new ExpectedGreen[phases.Length];

    /// <summary>Fills in the greens of its phases.</summary>
    /// <param name="rings">Each ring's phases, in order.</param>
    /// <param name="start">When it starts.</param>
    /// <returns>How long it lasts, and whether the clock sets its end, whenever it starts.</returns>
    public (RandomTime Duration, bool EndsOnTime) Run(int[][] rings, RandomTime start)
    {
        Span<OptionalTime> ends = stackalloc OptionalTime[rings.Length];
        var endsOnTime = false;
        for (var ring = 0; ring < rings.Length; ring++)
        {
            ends[ring] = default;
            foreach (var phase in rings[ring])
            {
                RunPhase(phase, start, ends[ring].Overall);
                ends[ring] = ends[ring].Or(Greens[phase].Served, called[phase].End);
                endsOnTime |= double.IsFinite(plan.Limits[phase].EarliestEnd);
            }
        }

        for (var ring = 0; ring < rings.Length; ring++)
        {
            WaitAtBarrier(rings[ring], LastOf(ends, without: ring));
        }

        return (LastOf(ends, without: -1).Overall, endsOnTime);
    }

    private static OptionalTime LastOf(ReadOnlySpan<OptionalTime> ends, int without)
    {
        OptionalTime last = default;
        for (var ring = 0; ring < ends.Length; ring++)
        {
            last = ring == without ? last : last.Or(ends[ring].Chance, last.Beside(ends[ring].IfRun));
        }

        return last;
    }

    private void RunPhase(int phase, RandomTime barrierStart, RandomTime elapsed)
    {
        var (limits, definition, start) = (plan.Limits[phase], plan.Phases[phase], barrierStart + elapsed);
        var (untilHeld, untilForceOff) = (limits.EarliestEnd - start.Mean, limits.LatestEnd - start.Mean);
        var most = Math.Max(limits.Minimum, Math.Min(limits.Maximum, untilForceOff));
        var least = Math.Clamp(Math.Max(limits.Recalled, untilHeld), limits.Minimum, most);
        var (byVehicle, green, atLeast, atMost) = GreenForVehicles(phase, least, most);

        var onFoot = definition.PedestrianCalls > 0 ? 1 - Math.Exp(-definition.PedestrianCalls * cycle.Length) : 0;
        var served = definition.Follows is { } stage ? ChanceOfChange(stage) : 1 - (1 - byVehicle) * (1 - onFoot);
        if (onFoot > 0 && definition.CrossingTime > least)
        {
            green = RandomTime.Either(onFoot / served, RandomTime.Max(green, new(definition.CrossingTime)), green);
        }

        // Where the clock ends a green, its end does not vary with its start.
        var moves = 1 - (untilHeld >= least ? atLeast : 0) - (untilForceOff < limits.Maximum ? atMost : 0);
        var carried = elapsed with { Variance = elapsed.Variance * moves * moves };
        called[phase] = (green, carried + green + definition.Clearance);
        Greens[phase] = new ExpectedGreen
        {
            Start = start.Mean,
            Served = served,
            MaxedOut = served * (least < most ? atMost : 1),
            Available = most,
            CanGapOut = least < most,
            StartVariance = start.Variance,
        };
    }

    /// <summary>The chance of a call or a recall, the green that follows, and its chance of each limit.</summary>
    private (double Chance, RandomTime Green, double AtLeast, double AtMost) GreenForVehicles(
        int phase, double least, double most)
    {
        var isRecalled = plan.Limits[phase].IsRecalled;
        if (isRecalled && least == most)
        {
            return (1, new RandomTime(most), 0, 1);
        }

        var (chance, wanted) = phases[phase].Call(cycle, most, isRecalled);
        var (green, atLeast, atMost) = wanted.Clamp(least, most);
        var held = chance > 0 ? Math.Min(1, phases[phase].ChanceOfBeingHeld(cycle) / chance) : 0;
        return (chance, RandomTime.Either(held, new(most), green), atLeast * (1 - held), held + atMost * (1 - held));
    }

    /// <summary>A change follows its stage only if another stage runs too.</summary>
    private double ChanceOfChange(int stage)
    {
        var noOther = 1.0;
        for (var other = 0; other < phases.Length; other++)
        {
            noOther *= other == stage || plan.Phases[other].Follows is not null ? 1 : 1 - cycle.Greens[other].Served;
        }

        return Greens[stage].Served * (1 - noOther);
    }

    /// <summary>All rings cross the barrier together, so the last phase that a ring runs waits in green.</summary>
    private void WaitAtBarrier(int[] ring, OptionalTime others)
    {
        var (noneLater, entering) = (1.0, -1);
        for (var place = ring.Length - 1; place >= 0; place--)
        {
            var phase = ring[place];
            var (green, end) = called[phase];
            var waited = noneLater > 0 ? others.Beside(end) : end;
            var held = new RandomTime(
                green.Mean + waited.Mean - end.Mean, Math.Max(0, green.Variance + waited.Variance - end.Variance));
            SetLength(phase, new OptionalTime(Greens[phase].Served, RandomTime.Either(noneLater, held, green)).Overall);
            noneLater *= 1 - Greens[phase].Served;
            entering = plan.Phases[phase].DualEntry && (entering < 0 || IsLonger(phase, entering)) ? phase : entering;
        }

        if (entering >= 0)
        {
            var (chance, clearance) = (noneLater * others.Chance, plan.Phases[entering].Clearance);
            Greens[entering].Length += chance * Math.Max(plan.Limits[entering].Minimum, others.IfRun.Mean - clearance);
            Greens[entering].Served += chance;
        }
    }

    private bool IsLonger(int phase, int other) =>
        plan.Limits[phase].Planned.Length > plan.Limits[other].Planned.Length;

    private void SetLength(int phase, RandomTime green)
    {
        Greens[phase].Length = green.Mean;
        Greens[phase].EndVariance = plan.KeepsCycle ? green.Variance : 0;
    }
}
