using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Stagecraft.Flow.Vectors;

/// <summary>
/// Each movement's departure profile: one for the current timing, and one for each candidate at the few movements that
/// a trial has worked out again. So memory for vectors grows with a neighbourhood, not with the network.
/// </summary>
/// <typeparam name="T">The vector type.</typeparam>
/// <param name="current">The current profiles, which other threads may share.</param>
internal sealed class DepartureProfiles<T>(CurrentProfile[] current)
    where T : unmanaged, IFloatVector<T>
{
    private const int Untried = -1;

    private readonly int[] rowOf = [.. Enumerable.Repeat(Untried, current.Length)];
    private readonly List<(int Movement, CycleSteps Steps)> tried = [];
    private readonly VectorBuffer<T> trial = new();
    private readonly VectorBuffer<T> folded = new();

    /// <summary>Forgets the last trial, and makes room for the next.</summary>
    public void BeginTrial(int mostMovements, int mostSteps)
    {
        foreach (var (movement, _) in tried)
        {
            rowOf[movement] = Untried;
        }

        tried.Clear();
        trial.Reshape(mostMovements, mostSteps);
        folded.Reshape(1, mostSteps);
    }

    public bool IsTried(int movement) => rowOf[movement] != Untried;

    /// <summary>Where to write a movement's profile in this trial.</summary>
    public Span<T> Try(int movement, CycleSteps steps)
    {
        if (rowOf[movement] == Untried)
        {
            rowOf[movement] = tried.Count;
            tried.Add((movement, steps));
        }

        return trial.Row(rowOf[movement], steps.Count);
    }

    /// <summary>Makes the trial's first lane the current profiles.</summary>
    public void Keep()
    {
        foreach (var (movement, steps) in tried)
        {
            var lanes = MemoryMarshal.Cast<T, float>(trial.Row(rowOf[movement], steps.Count));
            var profile = current[movement].Resize(steps);
            for (var step = 0; step < profile.Length; step++)
            {
                profile[step] = lanes[step * T.Count];
            }
        }
    }

    /// <summary>Adds a share of a movement's flow, some steps later, to a profile of any cycle.</summary>
    public void AddTo(Span<T> sum, CycleSteps steps, int movement, float share, int shift)
    {
        var row = rowOf[movement];
        var theirs = row == Untried ? current[movement].Steps : tried[row].Steps;
        var wrap = sum.Length - shift;
        if (theirs != steps)
        {
            AddShifted(sum, Fold(movement, theirs, steps), share, shift);
        }
        else if (row == Untried)
        {
            Add(sum[shift..], current[movement].Rates.AsSpan(0, wrap), share);
            Add(sum[..shift], current[movement].Rates.AsSpan(wrap, shift), share);
        }
        else
        {
            AddShifted(sum, trial.Row(row, steps.Count), share, shift);
        }
    }

    private static void AddShifted(Span<T> sum, ReadOnlySpan<T> profile, float share, int shift)
    {
        Add(sum[shift..], profile[..^shift], T.All(share));
        Add(sum[..shift], profile[^shift..], T.All(share));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Add(Span<T> sum, ReadOnlySpan<T> profile, T share)
    {
        for (var step = 0; step < sum.Length; step++)
        {
            sum[step] += profile[step] * share;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Add(Span<T> sum, ReadOnlySpan<float> profile, float share)
    {
        for (var step = 0; step < sum.Length; step++)
        {
            sum[step] += T.All(profile[step] * share);
        }
    }

    /// <summary>A movement's profile as it appears, on average, in another cycle.</summary>
    private Span<T> Fold(int movement, CycleSteps theirs, CycleSteps steps)
    {
        var common = steps.CommonSteps(theirs);
        var weight = (float)common / theirs.Count;
        var profile = folded.Row(0, steps.Count);
        profile[..common].Clear();
        for (var first = 0; first < theirs.Count; first += common)
        {
            if (IsTried(movement))
            {
                Add(profile[..common], trial.Row(rowOf[movement], theirs.Count)[first..], T.All(weight));
            }
            else
            {
                Add(profile[..common], current[movement].Rates.AsSpan(first), weight);
            }
        }

        for (var step = common; step < profile.Length; step++)
        {
            profile[step] = profile[step - common];
        }

        return profile;
    }
}
