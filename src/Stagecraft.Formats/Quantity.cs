using System.Globalization;
using System.Text.RegularExpressions;

namespace Stagecraft.Formats;

/// <summary>A kind of quantity, with the units that a person may type after its number.</summary>
public sealed partial class Quantity
{
    /// <summary>Anything nearer to 0 is 0. It means nothing in traffic, and its reciprocal would overflow.</summary>
    private const double Smallest = 1e-9;

    private const string Vehicles = "veh vehs vehicle vehicles v car cars pcu pcus pce pc";
    private const string People = "ped peds pedestrians person persons people p";

    private static readonly (string Names, double Size)[] Times =
    [
        ("s sec secs second seconds", 1), ("min mins minute minutes", 60), ("h hr hrs hour hours", 3600),
        ("ms", 0.001),
    ];

    /// <summary>How many of the plain unit each unit is.</summary>
    private readonly Dictionary<string, double> sizes;

    private Quantity(string advice, params IEnumerable<(string Names, double Size)> units)
    {
        Advice = advice;
        sizes = units.SelectMany(unit => unit.Names.Split(' ').Select(name => (name, unit.Size))).ToDictionary();
    }

    /// <summary>A number that takes no unit.</summary>
    public static Quantity Plain { get; } = new("a number with no unit, such as 2");

    /// <summary>Seconds, which may be typed as <c>30</c>, <c>30 s</c> or <c>0.5 min</c>.</summary>
    public static Quantity Time { get; } = new("seconds, or a time with its unit: 30, 30 s or 2 min", Times);

    /// <summary>Metres.</summary>
    internal static Quantity Length { get; } = new(
        "metres, or a length with its unit: 120, 120 m or 400 ft",
        ("m metre metres meter meters", 1),
        ("km kilometre kilometres kilometer kilometers", 1000),
        ("ft foot feet ' ′ ’", 0.3048),
        ("yd yds yard yards", 0.9144),
        ("mi mile miles", 1609.344));

    /// <summary>PCU an hour. A vehicle is one PCU.</summary>
    internal static Quantity Flow { get; } = new("PCU an hour, or a flow with its unit: 650 or 650 veh/h", Flows());

    /// <summary>PCU an hour in each lane.</summary>
    internal static Quantity LaneFlow { get; } = new(
        "PCU an hour in each lane, or such a flow with its unit: 1800 or 1800 veh/h/lane",
        [.. Flows(), .. Flows().Select(PerLane), ("vphpl vphgpl pcphpl pcphgpl vphg", 1)]);

    /// <summary>People an hour.</summary>
    internal static Quantity PedestrianFlow { get; } = new(
        "people an hour, or such a flow with its unit: 200 or 200 ped/h", [.. Rates(People), ("pph", 1)]);

    internal static Quantity VehicleCount { get; } = new("a number of vehicles, such as 12", (Vehicles, 1));

    /// <summary>People for each PCU.</summary>
    internal static Quantity Occupancy { get; } = new(
        "people for each PCU, such as 1.2", (People, 1), (Joined(People, Vehicles), 1));

    /// <summary>What would be right, to follow "Write" or "Give".</summary>
    internal string Advice { get; }

    /// <summary>A text's number and what follows it, as <c>400</c> and <c>ft</c>.</summary>
    public static (string Number, string Unit) Split(string text)
    {
        // Nearly every value is a bare number, and a city has millions.
        var tidy = InputText.Tidy(text);
        var unit = tidy is [.., >= '0' and <= '9'] ? Match.Empty : TrailingUnit().Match(tidy);
        return unit.Success ? (tidy[..unit.Index].TrimEnd(), unit.Value) : (tidy, "");
    }

    /// <summary>A finite number with a decimal point and no unit; null if the text is none.</summary>
    internal static double? ExactNumber(string text) =>
        double.TryParse(text.Replace('−', '-'), NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
        && double.IsFinite(number)
            ? number
            : null;

    /// <summary>The same, with 0 for a number that is next to nothing.</summary>
    internal static double? Number(string text) => ExactNumber(text) is { } number ? OrZero(number) : null;

    /// <summary>The number, or 0 if it is next to nothing.</summary>
    internal static double OrZero(double number) => Math.Abs(number) < Smallest ? Math.CopySign(0, number) : number;

    /// <summary>What a number such as <c>1.080</c> is if its mark parts thousands; null if it cannot.</summary>
    /// <remarks>A trailing zero, as in 12.500, suggests thousands, since programs leave it out of decimals.</remarks>
    internal static int? AsThousands(string number) => LikeThousands().IsMatch(number)
        ? int.Parse(number.Remove(number.Length - 4, 1), CultureInfo.InvariantCulture)
        : null;

    /// <summary>A unit in the one spelling by which it is looked up, as <c>veh/h</c> for <c>Veh. per h</c>.</summary>
    internal static string UnitKey(string unit) =>
        Per().Replace(unit.ToLowerInvariant(), "/").Replace(".", "").Replace(" ", "");

    /// <summary>The value in the plain unit; null if it is no number, or has a unit of another kind.</summary>
    public double? Parse(string text)
    {
        var (number, unit) = Split(text);
        if (unit is "")
        {
            return Number(number);
        }

        // Rounding makes 400 ft exactly what 121.92 is.
        return Number(number) * SizeOf(unit) is { } value && double.IsFinite(value) ? Math.Round(value, 9) : null;
    }

    /// <summary>How many of the plain unit a unit is; null if it is not of this kind.</summary>
    internal double? SizeOf(string unit) => sizes.TryGetValue(UnitKey(unit), out var size) ? size : null;

    private static (string, double)[] Flows() => [.. Rates(Vehicles), ("vph pcph pcuph", 1)];

    /// <summary>Each of some things in each unit of time, and that with the thing left out, as <c>/h</c>.</summary>
    private static IEnumerable<(string, double)> Rates(string things) =>
        Times.Append((Names: "15min 15mins", Size: 900))
            .Select(time => (Joined($"{things} ", time.Names), 3600 / time.Size));

    private static (string, double) PerLane((string Names, double Size) flow) =>
        (Joined(flow.Names, "lane ln l"), flow.Size);

    private static string Joined(string numerators, string denominators) => string.Join(
        ' ', numerators.Split(' ').SelectMany(top => denominators.Split(' ').Select(bottom => $"{top}/{bottom}")));

    [GeneratedRegex(@"(?<=[0-9]\.? ?)(?![eE][-+]?[0-9])[\p{L}/'′’][^,]*$")]
    private static partial Regex TrailingUnit();

    [GeneratedRegex(@"\A([1-9][.,][0-9]{3}|[1-9][0-9][.,][0-9]{2}0)\z")]
    private static partial Regex LikeThousands();

    [GeneratedRegex(@" ?/ ?|(^| )(per|an?) ")]
    private static partial Regex Per();
}
