using System.Numerics;

namespace Stagecraft.Flow.Vectors;

/// <summary>A vector of floats with a candidate plan in each lane, so that one kernel serves all widths.</summary>
/// <typeparam name="T">The vector type itself.</typeparam>
internal interface IFloatVector<T> :
    IAdditionOperators<T, T, T>,
    ISubtractionOperators<T, T, T>,
    IMultiplyOperators<T, T, T>,
    IDivisionOperators<T, T, T>
    where T : unmanaged, IFloatVector<T>
{
    static abstract int Count { get; }

    /// <summary>The same value in every lane.</summary>
    static abstract T All(float value);

    static abstract T Min(T a, T b);

    static abstract T Max(T a, T b);

    static abstract T Sqrt(T a);

    static abstract T Exp(T a);
}
