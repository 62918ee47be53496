using Stagecraft.Flow.Vectors;

namespace Stagecraft.Kernels;

/// <summary>One candidate in one <c>float</c>. With it, the kernels' own code compiles to plain scalar loops.</summary>
internal readonly struct Scalar(float value) : IFloatVector<Scalar>
{
    private readonly float value = value;

    public static int Count => 1;

    public static Scalar operator +(Scalar a, Scalar b) => new(a.value + b.value);

    public static Scalar operator -(Scalar a, Scalar b) => new(a.value - b.value);

    public static Scalar operator *(Scalar a, Scalar b) => new(a.value * b.value);

    public static Scalar operator /(Scalar a, Scalar b) => new(a.value / b.value);

    public static Scalar All(float value) => new(value);

    public static Scalar Min(Scalar a, Scalar b) => new(float.MinNative(a.value, b.value));

    public static Scalar Max(Scalar a, Scalar b) => new(float.MaxNative(a.value, b.value));

    public static Scalar Sqrt(Scalar a) => new(MathF.Sqrt(a.value));

    public static Scalar Exp(Scalar a) => new(MathF.Exp(a.value));
}
