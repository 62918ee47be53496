namespace Stagecraft.Plans.Logic;

/// <summary>One detector or push button, as its controller reads it. The times asked about never go back.</summary>
internal abstract class DetectorInput
{
    /// <summary>
    /// The latest time at which it was on: now if it still is, and negative infinity if it never was.
    /// </summary>
    public abstract double LastActuation(double now);

    /// <summary>
    /// Seconds until the stop line is passed by the last vehicle in its zone that has lost more than some seconds
    /// there; negative infinity if there is none. A delay-based controller extends its green by this.
    /// </summary>
    public virtual double TimeToServeDelayed(double now, double leastLoss) => double.NegativeInfinity;
}
