namespace Stagecraft.Demand;

/// <summary>The people who cross on the green of one signal group in one period.</summary>
/// <param name="Controller">The controller's id.</param>
/// <param name="Group">The signal group's id.</param>
/// <param name="Flow">People an hour, in both directions together; 0 or more.</param>
public sealed record PedestrianDemand(string Controller, string Group, double Flow)
{
    /// <inheritdoc cref="Networks.SignalGroup.PedestrianCalls"/>
    public double Calls { get; init; }
}
