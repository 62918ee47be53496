namespace Stagecraft.Flow;

/// <summary>The flow models.</summary>
public enum ModelKind
{
    /// <summary>Cyclic flow profiles with platoon dispersion, shared lanes and giving way.</summary>
    Auto,

    /// <summary>The paper's model: cell transmission with platoon dispersion and spillback.</summary>
    Ctpdm,

    /// <summary>Each junction on its own, with Webster's two-term delay. Offsets make no difference.</summary>
    Isolated,
}
