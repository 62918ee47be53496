using System.Runtime.Intrinsics;

namespace Stagecraft.Flow.Vectors;

/// <summary>16 candidates in 512 bits.</summary>
internal readonly struct Lanes512(Vector512<float> values) : ILanes<Lanes512>
{
    private readonly Vector512<float> values = values;

    public static int Count => Vector512<float>.Count;

    public static Lanes512 operator +(Lanes512 a, Lanes512 b) => new(a.values + b.values);

    public static Lanes512 operator -(Lanes512 a, Lanes512 b) => new(a.values - b.values);

    public static Lanes512 operator *(Lanes512 a, Lanes512 b) => new(a.values * b.values);

    public static Lanes512 operator /(Lanes512 a, Lanes512 b) => new(a.values / b.values);

    public static Lanes512 All(float value) => new(Vector512.Create(value));

    public static Lanes512 Min(Lanes512 a, Lanes512 b) => new(Vector512.MinNative(a.values, b.values));

    public static Lanes512 Max(Lanes512 a, Lanes512 b) => new(Vector512.MaxNative(a.values, b.values));

    public static Lanes512 Sqrt(Lanes512 a) => new(Vector512.Sqrt(a.values));

    public static Lanes512 Exp(Lanes512 a) => new(Vector512.Exp(a.values));
}
