using System.Runtime.Intrinsics;

namespace Stagecraft.Flow.Vectors;

/// <summary>Chooses among the kernels. All widths give the same costs; the widest gives them soonest.</summary>
internal static class VectorWidth
{
    /// <summary>Bits in the widest vector that this processor runs at full speed.</summary>
    public static int Widest => Vector512.IsHardwareAccelerated ? 512 : Vector256.IsHardwareAccelerated ? 256 : 128;

    public static Scorer Scorer(int bits, FlowNetwork network, double stopPenalty) => bits switch
    {
        512 => new ProfileScorer<FloatVector512>(network, stopPenalty),
        256 => new ProfileScorer<FloatVector256>(network, stopPenalty),
        _ => new ProfileScorer<FloatVector128>(network, stopPenalty),
    };
}
