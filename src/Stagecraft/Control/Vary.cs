namespace Stagecraft.Search;

/// <summary>What a search may change. The rest stays as in the existing timing.</summary>
[Flags]
public enum Vary
{
    /// <summary>When each controller's cycle starts.</summary>
    Offsets = 1,

    /// <summary>The stages' shares of the cycle.</summary>
    Splits = 2,

    /// <summary>The cycle length.</summary>
    Cycle = 4,

    /// <summary>The order of the stages.</summary>
    Order = 8,

    /// <summary>Which stages run.</summary>
    Stages = 16,

    /// <summary>Everything.</summary>
    All = Offsets | Splits | Cycle | Order | Stages,
}
