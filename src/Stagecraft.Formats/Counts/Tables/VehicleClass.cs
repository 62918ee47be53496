using System.Text.RegularExpressions;

namespace Stagecraft.Formats.Counts.Tables;

internal enum ClassKind
{
    /// <summary>One class of motor vehicle, to be added to the others.</summary>
    Motor,

    /// <summary>The sum of the classes.</summary>
    Total,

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

    /// <summary>The class that a title or a sheet's name is; null if it says anything else.</summary>
    public static VehicleClass? Of(string text) =>
        Split(text) is ({ } found, var rest) && !Filler().Replace(rest, "").Any(char.IsLetterOrDigit)
            ? found with { Name = NameOf(text) }
            : null;

    /// <summary>The class in a column or after a label of classes, where an unknown name is a motor one.</summary>
    public static VehicleClass? Labelled(string text) =>
        text is "" ? null : Of(text) ?? new VehicleClass(NameOf(text), ClassKind.Motor);

    /// <summary>The class in a heading such as <c>nb_cars_l</c>, if any, and the rest of the heading.</summary>
    public static (VehicleClass? Class, string Remainder) Split(string heading)
    {
        var words = Words().Matches(heading);
        if (words.Count == 0 || heading.Contains('%'))
        {
            return (null, heading);
        }

        var kind = words.Any(word => word.Groups["motor"].Success) ? ClassKind.Motor
            : words.Any(word => word.Groups["other"].Success) ? ClassKind.NotMotor
            : ClassKind.Total;
        var name = string.Join(' ', words.Select(word => word.Value.ToLowerInvariant()));
        return (new VehicleClass(name, kind), Words().Replace(heading, " ").Trim(' ', '_', '-'));
    }

    public override string ToString() => Prose.Quote(Name);

    private static string NameOf(string text) => InputText.Keyword(text).ToLowerInvariant();

    [GeneratedRegex(
        Start + "((?<motor>(motor ?(cycle|bike)|moped|automobile|auto|car|passenger|taxi|van|pick-?up|light|medium" +
        "|heavy|heavie|truck|lorry|lorrie|goods|rigid|articulated|artic|semi|trailer|(single|multi)[- _]?unit|other" +
        "|buse?|coache?|tram|[lmh]gv|ogv ?[12]?|psv|mcl|[lh]v|[pl]kw|class ?[0-9]{1,2})s?)" +
        "|(?<other>(pedestrian|ped|bicycle|bike|cyclist|(pedal ?)?cycle|pcl)s?)|totals?|all|combined)" + End,
        RegexOptions.IgnoreCase)]
    private static partial Regex Words();

    [GeneratedRegex(
        @"\b(vehicles?|veh|motor|and|only|on|in|road|crosswalks?|class(es)?|counts?|volumes?|groups printed)\b",
        RegexOptions.IgnoreCase)]
    private static partial Regex Filler();

    [GeneratedRegex(@"\b(total|all|and)\b|[&+]")]
    private static partial Regex Several();
}
