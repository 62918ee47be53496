using System.Runtime.Intrinsics;

namespace Stagecraft.Flow.Vectors;

/// <summary>4 candidates in 128 bits.</summary>
internal readonly struct Lanes128(Vector128<float> values) : ILanes<Lanes128>
{
    private readonly Vector128<float> values = values;

    public static int Count => Vector128<float>.Count;

    public static Lanes128 operator +(Lanes128 a, Lanes128 b) => new(a.values + b.values);

    public static Lanes128 operator -(Lanes128 a, Lanes128 b) => new(a.values - b.values);

    public static Lanes128 operator *(Lanes128 a, Lanes128 b) => new(a.values * b.values);

    public static Lanes128 operator /(Lanes128 a, Lanes128 b) => new(a.values / b.values);

    public static Lanes128 All(float value) => new(Vector128.Create(value));

    public static Lanes128 Min(Lanes128 a, Lanes128 b) => new(Vector128.MinNative(a.values, b.values));

    public static Lanes128 Max(Lanes128 a, Lanes128 b) => new(Vector128.MaxNative(a.values, b.values));

    public static Lanes128 Sqrt(Lanes128 a) => new(Vector128.Sqrt(a.values));

    public static Lanes128 Exp(Lanes128 a) => new(Vector128.Exp(a.values));
}
