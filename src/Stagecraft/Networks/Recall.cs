namespace Stagecraft.Networks;

/// <summary>What an actuated phase gets in every cycle, even if nobody calls it.</summary>
public enum Recall
{
    /// <summary>Nothing, so it can be skipped.</summary>
    None,

    /// <summary>Its minimum green.</summary>
    Minimum,

    /// <summary>Its walk and flashing don't walk.</summary>
    Pedestrian,

    /// <summary>Its maximum green.</summary>
    Maximum,

    /// <summary>Its walk and flashing don't walk, with the walk lasting for as long as the green allows.</summary>
    RestInWalk,
}
