using System.Runtime.Intrinsics;

namespace Stagecraft.Flow.Vectors;

/// <summary>16 candidates in 512 bits.</summary>
internal readonly struct FloatVector512(Vector512<float> values) : IFloatVector<FloatVector512>
{
    private readonly Vector512<float> values = values;

    public static int Count => Vector512<float>.Count;

    public static FloatVector512 operator +(FloatVector512 a, FloatVector512 b) => new(a.values + b.values);

    public static FloatVector512 operator -(FloatVector512 a, FloatVector512 b) => new(a.values - b.values);

    public static FloatVector512 operator *(FloatVector512 a, FloatVector512 b) => new(a.values * b.values);

    public static FloatVector512 operator /(FloatVector512 a, FloatVector512 b) => new(a.values / b.values);

    public static FloatVector512 All(float value) => new(Vector512.Create(value));

    public static FloatVector512 Min(FloatVector512 a, FloatVector512 b) =>
        new(Vector512.MinNative(a.values, b.values));

    public static FloatVector512 Max(FloatVector512 a, FloatVector512 b) =>
        new(Vector512.MaxNative(a.values, b.values));

    public static FloatVector512 Sqrt(FloatVector512 a) => new(Vector512.Sqrt(a.values));

    public static FloatVector512 Exp(FloatVector512 a) => new(Vector512.Exp(a.values));
}
