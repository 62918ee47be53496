using System.Runtime.Intrinsics;

namespace Stagecraft.Flow.Vectors;

/// <summary>8 candidates in 256 bits.</summary>
internal readonly struct FloatVector256(Vector256<float> values) : IFloatVector<FloatVector256>
{
    private readonly Vector256<float> values = values;

    public static int Count => Vector256<float>.Count;

    public static FloatVector256 operator +(FloatVector256 a, FloatVector256 b) => new(a.values + b.values);

    public static FloatVector256 operator -(FloatVector256 a, FloatVector256 b) => new(a.values - b.values);

    public static FloatVector256 operator *(FloatVector256 a, FloatVector256 b) => new(a.values * b.values);

    public static FloatVector256 operator /(FloatVector256 a, FloatVector256 b) => new(a.values / b.values);

    public static FloatVector256 All(float value) => new(Vector256.Create(value));

    public static FloatVector256 Min(FloatVector256 a, FloatVector256 b) =>
        new(Vector256.MinNative(a.values, b.values));

    public static FloatVector256 Max(FloatVector256 a, FloatVector256 b) =>
        new(Vector256.MaxNative(a.values, b.values));

    public static FloatVector256 Sqrt(FloatVector256 a) => new(Vector256.Sqrt(a.values));

    public static FloatVector256 Exp(FloatVector256 a) => new(Vector256.Exp(a.values));
}
