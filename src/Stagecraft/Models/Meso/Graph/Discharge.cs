namespace Stagecraft.Meso.Graph;

/// <summary>How the vehicles of a queue leave by a connector. All results are seconds.</summary>
internal abstract class Discharge
{
    /// <summary>From the last vehicle's leaving to this one's, at the least.</summary>
    /// <param name="driver">This one's.</param>
    /// <param name="speed">Metres a second at which it can follow.</param>
    /// <param name="givesWay">Whether it has to give way.</param>
    /// <param name="isOnRed">Whether it turns on red.</param>
    public abstract double Headway(Driver driver, double speed, bool givesWay, bool isOnRed);

    /// <summary>From the start of green until the first vehicle of a queue leaves.</summary>
    public abstract double StartUpTime { get; }

    /// <summary>From the end of green until a vehicle at some speed no longer passes.</summary>
    public abstract double YellowUsed(double speed);

    /// <summary>The least time to the next foe in which a driver goes.</summary>
    /// <param name="driver">The driver.</param>
    /// <param name="speed">Metres a second at the line.</param>
    /// <param name="metres">Across the junction.</param>
    /// <param name="waited">Seconds for which it has been first in the queue.</param>
    public abstract double CriticalGap(Driver driver, double speed, double metres, double waited);

    /// <summary>For how long a vehicle that has left still holds up those who give way to it.</summary>
    public abstract double ClearTime(Driver driver, double speed, double metres);

    /// <summary>Whether vehicles that were held up have yet to lose the time to regain their speed.</summary>
    public abstract bool LeavesSlowly { get; }
}
