namespace Stagecraft.Meso.Graph;

/// <summary>
/// Discharge that follows from each vehicle's size, its acceleration and the limits. Its constants are those of the
/// vehicle simulation, or are fitted to SUMO; docs/explanation/mesoscopic-simulation.md says which.
/// </summary>
internal sealed class DrivenDischarge : Discharge
{
    /// <summary>Seconds that must lie between a driver's clearing the junction and the next foe.</summary>
    private const double SafetyMargin = 1;

    /// <summary>Seconds of waiting over which the critical gap would fall to nothing.</summary>
    private const double TimeToImpatience = 90;

    /// <summary>The share of it at which that fall ends.</summary>
    private const double LeastShareOfGap = 0.4;

    private DrivenDischarge()
    {
    }

    public static DrivenDischarge Instance { get; } = new();

    public override double StartUpTime => 0.3;

    public override double StopTime => 0;

    public override double LookingSpeed => 7;

    public override bool LeavesSlowly => true;

    public override double Headway(Driver driver, double speed, Priority priority) =>
        driver.TimeGap + driver.Space / speed;

    /// <summary>Those go on who could not stop. A driver reacts half a second sooner than even braking needs.</summary>
    public override double YellowUsed(double speed) => speed / (2 * Driver.OfCar.Type.Deceleration) - 0.5;

    public override double CriticalGap(Driver driver, double speed, double metres, Priority priority, double waited)
    {
        var across = TimeToCover(metres + driver.Type.Length, speed, driver.Type.Acceleration);
        return (across + SafetyMargin) * double.MaxNative(LeastShareOfGap, 1 - waited / TimeToImpatience);
    }

    /// <summary>Paths are taken to cross half way.</summary>
    public override double ClearTime(Driver driver, double speed, double metres) =>
        TimeToCover(metres / 2 + driver.Type.Length, speed, driver.Acceleration);

    private static double TimeToCover(double metres, double speed, double acceleration) =>
        (Math.Sqrt(speed * speed + 2 * acceleration * metres) - speed) / acceleration;
}
