using System.Text.RegularExpressions;
using Stagecraft.Networks;

namespace Stagecraft.Formats.Counts.Tables;

/// <summary>The ways in which headings name directions and turns.</summary>
internal static partial class TurnHeadings
{
    /// <summary>The part of a right turn that goes on red.</summary>
    public const string Red = "red";

    private const string Point = "(?<point>(north|south)(east|west)?|east|west)";
    private const string Initials = "(?<point>[ns][ew]?|[ew])";

    private static readonly string[] Points = ["n", "ne", "e", "se", "s", "sw", "w", "nw"];

    /// <summary>Only the letters and digits of a heading, in lower case and without what is in brackets.</summary>
    public static string Key(string text) => NotKey().Replace(text, "").ToLowerInvariant();

    /// <summary>The turn of <c>L</c>, <c>Thru</c> or <c>U-turn</c>.</summary>
    public static (Turn Turn, Sharpness Sharpness)? TurnOf(string text) => WithoutLane(TurnKey(text)) switch
    {
        "l" or "lt" or "left" => (Turn.Left, Sharpness.Plain),
        "bearleft" or "slightleft" or "softleft" or "halfleft" or "veerleft" => (Turn.Left, Sharpness.Bear),
        "l2" or "left2" or "hardleft" or "sharpleft" => (Turn.Left, Sharpness.Hard),
        "t" or "th" or "thr" or "thru" or "through" or "straight" or "ahead" => (Turn.Through, Sharpness.Plain),
        "straightahead" or "straighton" => (Turn.Through, Sharpness.Plain),
        "s" when Key(text) is "s" => (Turn.Through, Sharpness.Plain),
        "rtor" or "ror" or "rightonred" or "rtonred" => (Turn.Right, Sharpness.Plain),
        "r" or "rt" or "right" => (Turn.Right, Sharpness.Plain),
        "bearright" or "slightright" or "softright" or "halfright" or "veerright" => (Turn.Right, Sharpness.Bear),
        "r2" or "right2" or "hardright" or "sharpright" => (Turn.Right, Sharpness.Hard),
        "u" or "ut" => (Turn.UTurn, Sharpness.Plain),
        _ => null,
    };

    /// <summary>
    /// What tells a heading from the others that add up to its turn: <c>red</c> for <c>RTOR</c>, and <c>2</c> for
    /// <c>Thru 2</c>. It is empty for a first lane, so that one beside a count of the whole turn is refused.
    /// </summary>
    public static string PartOf(string text)
    {
        var key = TurnKey(text);
        var lane = Lane().Match(key).Groups["lane"].Value;
        return OnRed().IsMatch(key) ? Red : lane is "1" ? "" : lane;
    }

    /// <summary>The direction of <c>NB</c>, <c>Main St Northbound</c> or <c>From South</c>.</summary>
    public static TravelDirection? HeadingOf(string text)
    {
        var key = string.Concat(text.Where(char.IsLetterOrDigit)).ToLowerInvariant();
        if (Bound().Match(key) is { Success: true } bound)
        {
            return Towards(bound.Groups["point"].Value);
        }

        if (Arm().Match(key) is { Success: true } arm)
        {
            return From(arm.Groups["point"].Value);
        }

        var initials = ShortHeading().Match(text);
        return initials.Success ? Towards(initials.Groups["point"].Value) : null;
    }

    /// <summary>The direction and turn of <c>NBL</c>, <c>NEL2</c> or <c>Northbound Left</c>.</summary>
    public static CountedTurn? BothOf(string text)
    {
        var both = Both().Match(Key(text));
        return both.Success
            && HeadingOf(both.Groups["heading"].Value) is { } heading
            && TurnOf(both.Groups["turn"].Value) is var (turn, sharpness)
                ? new CountedTurn(heading, turn, sharpness)
                : null;
    }

    /// <summary>Whether a label is a direction and nothing more, such as the name of a street.</summary>
    public static bool IsOnlyHeading(string text) => BothOf($"{text} left") is not null;

    /// <summary>The direction of traffic that goes to a point of the compass, given in words or by initials.</summary>
    public static TravelDirection Towards(string point) =>
        (TravelDirection)Array.IndexOf(Points, WordEnding().Replace(point.ToLowerInvariant(), ""));

    /// <summary>The direction of traffic that comes from that point.</summary>
    public static TravelDirection From(string point) =>
        (TravelDirection)(((int)Towards(point) + Points.Length / 2) % Points.Length);

    private static string TurnKey(string text) => TurnFiller().Replace(Key(text), "");

    private static string WithoutLane(string key) => Lane().Replace(key, "");

    // L2 and Right 2 are turns of their own.
    [GeneratedRegex("(lane(?<lane>[1-9])|(?<lane>[13-9])|(?<!l|(?<!th)r|left|right)(?<lane>2))$")]
    private static partial Regex Lane();

    [GeneratedRegex("(rtor|ror|onred)$")]
    private static partial Regex OnRed();

    [GeneratedRegex(@"\([^()]*\)|\[[^\[\]]*\]|[^\p{L}\p{N}]")]
    private static partial Regex NotKey();

    [GeneratedRegex("turns?|volumes?|vol|counts?|vehicles|veh")]
    private static partial Regex TurnFiller();

    [GeneratedRegex("orth|outh|ast|est")]
    private static partial Regex WordEnding();

    [GeneratedRegex($"{Point}bound")]
    private static partial Regex Bound();

    [GeneratedRegex($"from(the)?{Point}|{Point}(leg|arm|appr)|^{Initials}(leg|arm|appr|approach)$")]
    private static partial Regex Arm();

    [GeneratedRegex($@"(^|[ (]){Initials}/?B\)?( approach)?$|^(?<point>[ns][ew])$", RegexOptions.IgnoreCase)]
    private static partial Regex ShortHeading();

    [GeneratedRegex(
        $"^(vol|volume)?(?<heading>({Point}|{Initials})(leg|arm|approach|appr)|{Point}bound|from{Point}" +
        $"|{Initials}b|[ns][ew])(?<turn>.+)$")]
    private static partial Regex Both();
}
