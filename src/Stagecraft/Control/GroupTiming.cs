namespace Stagecraft.Plans;

/// <summary>When one signal group has green.</summary>
/// <param name="Group">The group's id.</param>
/// <param name="Greens">Its green windows in order of their start. One as long as the cycle never ends.</param>
public sealed record GroupTiming(string Group, ValueList<GreenWindow> Greens);
