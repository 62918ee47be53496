namespace Stagecraft.Formats.Native.Reading;

/// <summary>Says what the number under each key measures, and so which units may follow it.</summary>
internal static class KeyQuantities
{
    public static Quantity Of(AllowedKeys part, string key) => key switch
    {
        "length" when part == AllowedKeys.Approach || part == AllowedKeys.Detector => Quantity.Length,
        "length" when part == AllowedKeys.StageDetector => Quantity.Length,
        "storage" or "distance" or "position" or "shape" => Quantity.Length,
        "flow" or "entryFlow" or "trips" => Quantity.Flow,
        "saturationFlow" or "permittedSaturationFlow" => Quantity.LaneFlow,
        "pedestrianFlow" => Quantity.PedestrianFlow,
        "waitingPlaces" or "pattern" => Quantity.VehicleCount,
        "occupancy" => Quantity.Occupancy,
        "formatVersion" or "dispersion" or "lanes" or "barrier" or "ring" or "weight" => Quantity.Plain,
        "pedestrianCalls" or "stage" => Quantity.Plain,
        _ => Quantity.Time,
    };

    /// <summary>Whether its real values reach the thousands, so that <c>1.080</c> may have a thousands mark.</summary>
    public static bool ReachesThousands(AllowedKeys part, string key, string unit) =>
        (unit is "" || Of(part, key).SizeOf(unit) <= 1) && key switch
        {
            "flow" or "entryFlow" or "trips" or "saturationFlow" or "pedestrianFlow" or "pattern" or "period" => true,
            "length" or "storage" => Of(part, key) == Quantity.Length,
            _ => false,
        };
}
