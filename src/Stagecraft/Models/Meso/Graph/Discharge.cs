namespace Stagecraft.Meso.Graph;

/// <summary>How the vehicles of a queue leave by a connector. Times are seconds, and speeds metres a second.</summary>
internal abstract class Discharge
{
    /// <summary>From the start of green until the first vehicle of a queue leaves.</summary>
    public abstract double StartUpTime { get; }

    /// <summary>What a full stop at a sign costs, beyond any wait and the time to regain speed.</summary>
    public abstract double StopTime { get; }

    /// <summary>The speed to which drivers who give way slow down, to look.</summary>
    public abstract double LookingSpeed { get; }

    /// <summary>Whether vehicles that were held up have yet to lose the time to regain their speed.</summary>
    public abstract bool LeavesSlowly { get; }

    /// <summary>The least time after the last vehicle at which one follows it at some speed.</summary>
    public abstract double Headway(Driver driver, double speed, Priority priority);

    /// <summary>From the end of green until a vehicle at some speed no longer passes.</summary>
    public abstract double YellowUsed(double speed);

    /// <summary>The least time to the next foe in which a driver goes.</summary>
    /// <param name="driver">The driver.</param>
    /// <param name="speed">At the line.</param>
    /// <param name="metres">Across the junction.</param>
    /// <param name="priority">Why it gives way.</param>
    /// <param name="waited">For how long it has been first in the queue.</param>
    public abstract double CriticalGap(Driver driver, double speed, double metres, Priority priority, double waited);

    /// <summary>For how long a vehicle that sets off across a junction holds up those who give way to it.</summary>
    public abstract double ClearTime(Driver driver, double speed, double metres);
}

/// <summary>What a driver at a line must do about other traffic.</summary>
internal enum Priority
{
    HasRightOfWay,
    GivesWay,
    TurnsOnRed,
}
