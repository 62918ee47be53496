namespace Stagecraft.Plans;

/// <summary>A way to go on from a <see cref="SignalStep"/>. Steps are named by their places in their list.</summary>
/// <param name="Step">The step that runs next.</param>
/// <param name="Target">The step of green to which that leads, whose calls decide whether this way is taken.</param>
public readonly record struct NextStep(int Step, int Target);
