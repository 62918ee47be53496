using System.Runtime.Intrinsics;

namespace Stagecraft.Flow.Vectors;

/// <summary>4 candidates in 128 bits.</summary>
internal readonly struct FloatVector128(Vector128<float> values) : IFloatVector<FloatVector128>
{
    private readonly Vector128<float> values = values;

    public static int Count => Vector128<float>.Count;

    public static FloatVector128 operator +(FloatVector128 a, FloatVector128 b) => new(a.values + b.values);

    public static FloatVector128 operator -(FloatVector128 a, FloatVector128 b) => new(a.values - b.values);

    public static FloatVector128 operator *(FloatVector128 a, FloatVector128 b) => new(a.values * b.values);

    public static FloatVector128 operator /(FloatVector128 a, FloatVector128 b) => new(a.values / b.values);

    public static FloatVector128 All(float value) => new(Vector128.Create(value));

    public static FloatVector128 Min(FloatVector128 a, FloatVector128 b) =>
        new(Vector128.MinNative(a.values, b.values));

    public static FloatVector128 Max(FloatVector128 a, FloatVector128 b) =>
        new(Vector128.MaxNative(a.values, b.values));

    public static FloatVector128 Sqrt(FloatVector128 a) => new(Vector128.Sqrt(a.values));

    public static FloatVector128 Exp(FloatVector128 a) => new(Vector128.Exp(a.values));
}
