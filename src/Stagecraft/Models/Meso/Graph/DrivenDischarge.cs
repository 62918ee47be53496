namespace Stagecraft.Meso.Graph;

/// <summary>Discharge that follows from each vehicle's size, its acceleration and the limits.</summary>
internal sealed class DrivenDischarge : Discharge
{
    private DrivenDischarge()
    {
    }

    public static DrivenDischarge Instance { get; } = new();

    public override double StartUpTime => K.Start;

    public override bool LeavesSlowly => true;

    public override double Headway(Driver driver, double speed, bool givesWay, bool isOnRed) =>
        driver.TimeGap + driver.Space / speed;

    public override double YellowUsed(double speed) => speed / 9 - K.Yellow;

    public override double CriticalGap(Driver driver, double speed, double metres, double waited)
    {
        var gain = driver.Type.Acceleration;
        var across = (Math.Sqrt(speed * speed + 2 * gain * (metres + driver.Type.Length)) - speed) / gain;
        return (across + K.Gap) * Math.Max(K.Least, 1 - waited / K.Patience);
    }

    public override double ClearTime(Driver driver, double speed, double metres)
    {
        var gain = driver.Acceleration;
        return (Math.Sqrt(speed * speed + 2 * gain * (K.Clear * metres + driver.Type.Length)) - speed) / gain;
    }
}
