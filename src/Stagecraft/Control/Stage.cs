namespace Stagecraft.Plans;

/// <summary>Signal groups that have green together, and for how long.</summary>
/// <param name="Groups">The groups' ids.</param>
/// <param name="Length">Seconds from its start to the next stage's, so with the yellow and red that close it.</param>
public sealed record Stage(ValueList<string> Groups, double Length);
