using System.Runtime.Intrinsics;

namespace Stagecraft.Flow.Vectors;

/// <summary>8 candidates in 256 bits.</summary>
internal readonly struct Lanes256(Vector256<float> values) : ILanes<Lanes256>
{
    private readonly Vector256<float> values = values;

    public static int Count => Vector256<float>.Count;

    public static Lanes256 operator +(Lanes256 a, Lanes256 b) => new(a.values + b.values);

    public static Lanes256 operator -(Lanes256 a, Lanes256 b) => new(a.values - b.values);

    public static Lanes256 operator *(Lanes256 a, Lanes256 b) => new(a.values * b.values);

    public static Lanes256 operator /(Lanes256 a, Lanes256 b) => new(a.values / b.values);

    public static Lanes256 All(float value) => new(Vector256.Create(value));

    public static Lanes256 Min(Lanes256 a, Lanes256 b) => new(Vector256.MinNative(a.values, b.values));

    public static Lanes256 Max(Lanes256 a, Lanes256 b) => new(Vector256.MaxNative(a.values, b.values));

    public static Lanes256 Sqrt(Lanes256 a) => new(Vector256.Sqrt(a.values));

    public static Lanes256 Exp(Lanes256 a) => new(Vector256.Exp(a.values));
}
