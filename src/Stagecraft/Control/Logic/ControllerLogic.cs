namespace Stagecraft.Plans.Logic;

/// <summary>
/// A controller as it runs: it reads its detectors and switches its lights. Times are seconds on the common clock.
/// </summary>
/// <remarks><see cref="ControllerKind.Start"/> makes one. Its lights change only in <see cref="Decide"/>.</remarks>
internal abstract class ControllerLogic
{
    /// <summary>When it next reads its detectors or changes its lights; infinite for never.</summary>
    public abstract double NextDecision { get; }

    /// <summary>Acts at the time of <see cref="NextDecision"/>, and moves that on.</summary>
    /// <returns>Whether any light may have changed.</returns>
    public abstract bool Decide();

    /// <summary>Red, yellow or green. A crossing has green only during its walk.</summary>
    /// <param name="group">Its place among the controller's groups.</param>
    public abstract SignalState StateOf(int group);

    /// <summary>Whether a movement that otherwise gives way has the right of way.</summary>
    /// <param name="yielding">Its place in <see cref="SignalRules.YieldingMovements"/>.</param>
    public abstract bool IsProtected(int yielding);

    /// <summary>Makes every decision that is due by a time.</summary>
    /// <returns>Whether any light may have changed.</returns>
    public bool AdvanceTo(double time)
    {
        var hasChanged = false;
        while (NextDecision <= time)
        {
            hasChanged |= Decide();
        }

        return hasChanged;
    }
}
