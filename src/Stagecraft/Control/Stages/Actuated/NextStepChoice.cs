namespace Stagecraft.Plans.Stages;

/// <summary>How a running controller chooses among the steps that may follow one.</summary>
internal abstract class NextStepChoice
{
    /// <summary>Whether <see cref="After"/> decides if the step goes on, and its detectors alone do not.</summary>
    public virtual bool WeighsExtension(RunningStep step) => false;

    /// <summary>The step to run now, which is the same one if it is to go on.</summary>
    /// <param name="step">The one that is running. It has had its minimum.</param>
    /// <param name="now">Seconds on the common clock.</param>
    /// <param name="mayExtend">Whether it has yet to reach its maximum or its force-off.</param>
    public abstract RunningStep After(RunningStep step, double now, bool mayExtend);
}
