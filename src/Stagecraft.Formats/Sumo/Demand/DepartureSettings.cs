using Stagecraft.Formats.Sumo.Xml;

namespace Stagecraft.Formats.Sumo.Demand;

/// <summary>How a vehicle is put on its first edge.</summary>
/// <param name="Lane">The lane's index; null for whichever has room.</param>
/// <param name="Speed">Metres a second; infinite for as fast as is safe.</param>
internal readonly record struct DepartureSettings(int? Lane, double Speed)
{
    public static DepartureSettings Of(SumoElement vehicle, SumoDefaults defaults)
    {
        var lane = vehicle["departLane"] ?? defaults.DepartLane;
        var speed = vehicle["departSpeed"] ?? defaults.DepartSpeed;
        return new(
            lane == "first" ? 0 : (int?)SumoElement.ParseNumber(lane),
            Math.Max(0, SumoElement.ParseNumber(speed) ?? double.PositiveInfinity));
    }
}
