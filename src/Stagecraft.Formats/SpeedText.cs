using System.Globalization;
using System.Text.Json.Nodes;

namespace Stagecraft.Formats;

/// <summary>Speeds are metres a second in the engine, and km/h in a file unless they have another unit.</summary>
internal static class SpeedText
{
    /// <summary>Each unit's spellings, with how many of it make one metre a second.</summary>
    private static readonly (string[] Names, double Factor)[] Units =
    [
        (["", "km/h", "km/hr", "km/hour", "kmh", "kph", "kmph"], 3.6),
        (["m/s", "m/sec", "mps"], 1),
        (["mph", "mi/h", "mi/hr", "miles/h", "miles/hour"], 1 / 0.44704),
        (["ft/s", "ft/sec", "fps"], 1 / 0.3048),
    ];

    /// <summary>Metres a second; null if the text is no number, or has a unit of another kind.</summary>
    public static double? Parse(string text)
    {
        var (number, unit) = Quantity.Split(text);
        var (names, factor) = Array.Find(Units, each => each.Names.Contains(Quantity.UnitKey(unit)));
        return names is null ? null : Quantity.Number(number) / factor;
    }

    /// <summary>In km/h where a short number gives exactly this speed back, and otherwise in m/s.</summary>
    public static JsonNode Write(double speed)
    {
        var perHour = Math.Round(speed * Units[0].Factor, 4);
        var isExact = perHour / Units[0].Factor == speed;
        return isExact ? perHour : string.Create(CultureInfo.InvariantCulture, $"{speed} m/s");
    }
}
