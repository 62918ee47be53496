namespace Stagecraft.Flow;

/// <summary>The models that rate a timing.</summary>
public enum ModelKind
{
    /// <summary>Cyclic flow profiles with platoon dispersion, shared lanes and giving way.</summary>
    Auto,

    /// <summary>The paper's model: cell transmission with platoon dispersion and spillback.</summary>
    Ctpdm,

    /// <summary>Each junction on its own, with Webster's two-term delay. Offsets make no difference.</summary>
    Isolated,

    /// <summary>
    /// The mesoscopic simulation. It needs a whole scenario, so where only a flow model can serve, such as in
    /// <see cref="FlowModel"/>, this is the same as <see cref="Auto"/>.
    /// </summary>
    Meso,
}
