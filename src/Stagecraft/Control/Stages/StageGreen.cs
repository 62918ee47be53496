using System.Numerics;

namespace Stagecraft.Plans.Stages;

/// <summary>One unbroken green of a group, through one or more successive stages of a sequence.</summary>
/// <remarks>
/// Stages are numbered on past the sequence's end: with three stages, stage 4 is stage 1 of the next cycle.
/// </remarks>
/// <param name="Group">The group's place in its controller.</param>
/// <param name="FirstStage">The stage with which the green starts.</param>
/// <param name="NextStage">The first stage after that without the group.</param>
/// <param name="Deadlines">The green ends at the earliest of these. With none, it never ends.</param>
internal sealed record StageGreen(int Group, int FirstStage, int NextStage, Deadline[] Deadlines)
{
    public bool NeverEnds => Deadlines.Length == 0;

    /// <summary>Seconds of green, given when each stage starts.</summary>
    public double Length<T>(ReadOnlySpan<T> starts, double cycle)
        where T : INumber<T>
    {
        var length = cycle;
        foreach (var (stage, seconds) in Deadlines)
        {
            var (laps, place) = Math.DivRem(stage, starts.Length);
            var untilStage = double.CreateTruncating(starts[place] - starts[FirstStage]) + laps * cycle;
            length = Math.Min(length, untilStage - seconds);
        }

        return length;
    }
}

/// <summary>A green must end at least this many seconds before this stage starts.</summary>
internal readonly record struct Deadline(int Stage, double Seconds);
