namespace Stagecraft.Reports;

/// <summary>What can make models disagree about a lane group. Those that usually matter most come first.</summary>
public enum DifferenceCause
{
    /// <summary>By the HCM or the flow model, its v/c is 0.95 or more.</summary>
    Overload,

    /// <summary>A 95th percentile queue outgrows a bay of its approach, or blocks the way into its own bay.</summary>
    ShortBay,

    /// <summary>Its own 95th percentile queue fills its street, or one fills a street that it feeds.</summary>
    Spillback,

    /// <summary>By the flow model, an overload upstream holds back a twentieth of its traffic or more.</summary>
    OverloadUpstream,

    /// <summary>A simulation of trips gives more delay, and also counts waiting to enter and slow driving.</summary>
    SlowDriving,

    /// <summary>At a signal, a twentieth of its traffic or more turns in gaps, on green or on red.</summary>
    PermittedTurn,

    /// <summary>It has a stop or give-way sign.</summary>
    StopSign,

    /// <summary>Its controller is actuated.</summary>
    Actuation,

    /// <summary>Half of its traffic or more comes from a signal.</summary>
    Platoons,
}
