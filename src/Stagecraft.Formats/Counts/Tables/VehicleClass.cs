using System.Text.RegularExpressions;

namespace Stagecraft.Formats.Counts.Tables;

internal enum ClassKind
{
    /// <summary>One class of motor vehicle, to be added to the others.</summary>
    Motor,

    /// <summary>The sum of the classes.</summary>
    Total,

    /// <summary>The same vehicles again, in passenger car units.</summary>
    Weighted,

    /// <summary>People on foot or on bicycles, who are no part of a flow.</summary>
    NotMotor,
}

/// <summary>What a part of a classified count is of, such as <c>Articulated Trucks</c>.</summary>
/// <param name="Name">In lower case.</param>
/// <param name="Kind">How it counts.</param>
internal sealed partial record VehicleClass(string Name, ClassKind Kind)
{
    private const string Start = @"((?<!\p{L})|(?-i:(?=\p{Lu}\p{Ll})))", End = @"(?!(?-i:\p{Ll}))";

    /// <summary>Whether its name, such as <c>All trucks</c>, suggests that it is the sum of some others.</summary>
    public bool MayBeSubtotal => Kind == ClassKind.Motor && Several().IsMatch(Name);

    /// <summary>Whether it is taken as a motor class only because nothing says otherwise.</summary>
    public bool IsUnknown { get; private init; }

    private HashSet<string> Members => [.. ListSeparator().Split(Name).Select(member => member.TrimEnd('s'))];

    /// <summary>The class that a title or a sheet's name is; null if it says anything else.</summary>
    public static VehicleClass? Of(string text) =>
        Split(text) is ({ } found, var rest) && !Filler().Replace(rest, "").Any(char.IsLetterOrDigit)
            ? found with { Name = NameOf(text) }
            : null;

    /// <summary>The class in a column or after a label of classes, where an unknown name is a motor one.</summary>
    public static VehicleClass? Labelled(string text) => text is ""
        ? null
        : Of(text) ?? new VehicleClass(NameOf(text), ClassKind.Motor) { IsUnknown = !text.All(char.IsAsciiDigit) };

    /// <summary>The class of a title that is one, or that lists some after <c>Groups Printed-</c>.</summary>
    public static VehicleClass? Titled(string text) => GroupsPrinted().IsMatch(text) ? Labelled(text) : Of(text);

    /// <summary>The class in a heading such as <c>nb_cars_l</c>, if any, and the rest of the heading.</summary>
    public static (VehicleClass? Class, string Remainder) Split(string heading)
    {
        var words = Words().Matches(heading);
        if (words.Count == 0 || heading.Contains('%'))
        {
            return (null, heading);
        }

        var kind = words.Any(word => word.Groups["pcu"].Success) ? ClassKind.Weighted
            : words.Any(word => word.Groups["motor"].Success) ? ClassKind.Motor
            : words.Any(word => word.Groups["other"].Success) ? ClassKind.NotMotor
            : ClassKind.Total;
        var name = string.Join(' ', words.Select(word => word.Value.ToLowerInvariant()));
        return (new VehicleClass(name, kind), Words().Replace(heading, " ").Trim(' ', '_', '-'));
    }

    /// <summary>Whether its name is a list with the other in it, as <c>Cars &amp; Trucks</c> has <c>Cars</c>.</summary>
    public bool Names(VehicleClass other) => Members.IsProperSupersetOf(other.Members);

    public override string ToString() => MessageText.Quote(Name);

    private static string NameOf(string text) =>
        InputText.Keyword(GroupsPrinted().Replace(text, "")).ToLowerInvariant();

    [GeneratedRegex("^groups printed[ :-]*", RegexOptions.IgnoreCase)]
    private static partial Regex GroupsPrinted();

    [GeneratedRegex(@" - | and | ?[&+,] ?|(?<=\w\w) ?/ ?")]
    private static partial Regex ListSeparator();

    [GeneratedRegex(
        Start + "((?<pcu>(pcu|pce|passenger car (unit|equivalent))s?)" +
        "|(?<motor>(motor ?(cycle|bike)|moped|automobile|auto|car|passenger|taxi|van|pick-?up|light|medium" +
        "|heavy|heavie|truck|lorry|lorrie|goods|rigid|articulated|artic|semi|trailer|(single|multi)[- _]?unit|other" +
        "|buse?|coache?|tram|tractor|m/c|[lmh]gv|ogv ?[12]?|psv|mcl|[lh]v|[pl]kw|class ?[0-9]{1,2})s?)" +
        "|(?<other>(pedestrian|ped|bicycle|bike|cyclist|(pedal ?)?cycle|pcl|p/c|push ?bike)s?)" +
        "|totals?|all|combined)" + End,
        RegexOptions.IgnoreCase)]
    private static partial Regex Words();

    [GeneratedRegex(
        @"\b(vehicles?|veh|motor|and|only|on|in|road|crosswalks?|class(es)?|counts?|volumes?|groups printed)\b",
        RegexOptions.IgnoreCase)]
    private static partial Regex Filler();

    [GeneratedRegex(@"\b(total|all|and)\b|[&+]")]
    private static partial Regex Several();
}
