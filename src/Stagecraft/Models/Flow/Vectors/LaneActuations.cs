using System.Runtime.CompilerServices;
using Stagecraft.Actuated;
using Stagecraft.Plans;

namespace Stagecraft.Flow.Vectors;

/// <summary>A stop line's <see cref="LaneActuation"/>, for one candidate plan in each lane.</summary>
/// <typeparam name="T">The vector type.</typeparam>
internal struct LaneActuations<T>
    where T : unmanaged, IFloatVector<T>
{
    public T SpareCapacity, VariationDelay, StartDeviation, EndDeviation;

    /// <summary>Whether any candidate has a <see cref="LaneActuation.Deviation"/>.</summary>
    public bool GreenVaries;

    /// <param name="line">The stop line.</param>
    /// <param name="signals">Its controller's greens: one for each lane, or one for all.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static LaneActuations<T> At(StopLine line, ReadOnlySpan<CompactGreens> signals)
    {
        if (signals is [var only])
        {
            return only is MeanGreens ? InEveryLane(MeanGreens.At(line, only)) : default;
        }

        LaneActuations<T> all = default;
        for (var lane = 0; lane < signals.Length; lane++)
        {
            if (signals[lane] is MeanGreens greens)
            {
                var own = MeanGreens.At(line, greens);
                VectorBuffer<T>.Lane(ref all.SpareCapacity, lane) = (float)own.SpareCapacity;
                VectorBuffer<T>.Lane(ref all.VariationDelay, lane) = (float)own.VariationDelay;
                VectorBuffer<T>.Lane(ref all.StartDeviation, lane) = (float)(own.Deviation?.Start ?? 0);
                VectorBuffer<T>.Lane(ref all.EndDeviation, lane) = (float)(own.Deviation?.End ?? 0);
                all.GreenVaries |= own.Deviation is not null;
            }
        }

        return all;
    }

    private static LaneActuations<T> InEveryLane(LaneActuation own) => new()
    {
        SpareCapacity = T.All((float)own.SpareCapacity),
        VariationDelay = T.All((float)own.VariationDelay),
        StartDeviation = T.All((float)(own.Deviation?.Start ?? 0)),
        EndDeviation = T.All((float)(own.Deviation?.End ?? 0)),
        GreenVaries = own.Deviation is not null,
    };
}
