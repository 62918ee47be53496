namespace Stagecraft.Reports;

/// <summary>What can make models disagree about a lane group. Those that usually matter most come first.</summary>
public enum DifferenceCause
{
    /// <summary>By the HCM or the flow model, its v/c is 0.95 or more.</summary>
    Overload,

    /// <summary>A bay costs it a twentieth of its capacity, or a queue outgrows the bay or blocks it.</summary>
    ShortBay,

    /// <summary>Its own 95th percentile queue fills its street, or one fills a street that it feeds.</summary>
    Spillback,

    /// <summary>By the flow model, an overload upstream holds back a twentieth of its traffic or more.</summary>
    OverloadUpstream,

    /// <summary>A simulation of trips gives more delay, and also counts waiting to enter and slow driving.</summary>
    SlowDriving,

    /// <summary>At a signal, a twentieth of its traffic or more turns in gaps on green.</summary>
    PermittedTurn,

    /// <summary>A twentieth of its traffic or more may turn on red.</summary>
    TurnOnRed,

    /// <summary>It has a stop or give-way sign.</summary>
    StopSign,

    /// <summary>Its controller is actuated.</summary>
    Actuation,

    /// <summary>Half or more of its traffic, or of that which it gives way to, comes from a signal.</summary>
    Platoons,
}
