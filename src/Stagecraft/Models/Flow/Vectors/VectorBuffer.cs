using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Stagecraft.Flow.Vectors;

/// <summary>Rows of vectors, aligned so that none straddles two cache lines.</summary>
/// <typeparam name="T">The vector type.</typeparam>
internal sealed class VectorBuffer<T>
    where T : unmanaged, IFloatVector<T>
{
    private const int CacheLine = 64;

    private float[] floats = [];
    private int origin;
    private int stride;

    /// <summary>All rows, one after another.</summary>
    public Span<T> Rows => MemoryMarshal.Cast<float, T>(floats.AsSpan(origin));

    /// <summary>One lane of a vector.</summary>
    public static ref float Lane(ref T vector, int lane) =>
        ref MemoryMarshal.Cast<T, float>(new Span<T>(ref vector))[lane];

    /// <summary>Makes room, and allocates only if it must grow. The content is lost.</summary>
    public void Reshape(int rows, int length)
    {
        stride = length * T.Count;
        var needed = rows * stride + CacheLine / sizeof(float);
        if (floats.Length < needed)
        {
            floats = GC.AllocateUninitializedArray<float>(needed + needed / 2, pinned: true);
            origin = (int)(-Marshal.UnsafeAddrOfPinnedArrayElement(floats, 0) & (CacheLine - 1)) / sizeof(float);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<T> Row(int row, int length) =>
        MemoryMarshal.Cast<float, T>(floats.AsSpan(origin + row * stride, length * T.Count));
}
