namespace Stagecraft.Actuated;

/// <summary>What one signal group of an actuated controller is expected to get.</summary>
/// <param name="Controller">The controller's id.</param>
/// <param name="Group">The group's id.</param>
/// <param name="MeanGreen">Seconds of green in a cycle. A cycle in which it is skipped counts as none.</param>
/// <param name="Skipped">The share of cycles in which it gets no green.</param>
/// <param name="MaxedOut">
/// The share of cycles in which it is held to its maximum or its force-off, by traffic, a recall or coordination.
/// </param>
public sealed record ActuatedGreen(string Controller, string Group, double MeanGreen, double Skipped, double MaxedOut);
