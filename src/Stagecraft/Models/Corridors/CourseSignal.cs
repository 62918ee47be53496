namespace Stagecraft.Corridors;

/// <summary>A stop line on one direction of a corridor.</summary>
/// <param name="Junction">The id of its junction.</param>
/// <param name="Approach">The id of its approach.</param>
/// <param name="Controller">The id of its controller.</param>
/// <param name="Groups">The ids of the signal groups, any of which lets traffic go straight on.</param>
/// <param name="Flow">PCU an hour that go straight on.</param>
/// <param name="Distance">Metres from the first signal of this direction.</param>
/// <param name="TravelTime">Seconds from there, without a stop.</param>
public sealed record CourseSignal(
    string Junction,
    string Approach,
    string Controller,
    ValueList<string> Groups,
    double Flow,
    double Distance,
    double TravelTime);
