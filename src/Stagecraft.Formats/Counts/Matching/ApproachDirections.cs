using System.Text.RegularExpressions;
using Stagecraft.Formats.Counts.Tables;
using Stagecraft.Networks;

namespace Stagecraft.Formats.Counts.Matching;

/// <summary>Tells which way the approaches of a network run, and which of them a counted direction is.</summary>
internal sealed partial class ApproachDirections(Network network, Dictionary<string, TravelDirection> byHand)
{
    /// <summary>Degrees between two points of the compass.</summary>
    public const double Step = 45;

    /// <summary>A skewed approach may be counted as either of the directions beside it.</summary>
    private const double Tolerance = 60;

    private readonly ILookup<string?, Point?> upstream = PlacedMovement.AllIn(network)
        .ToLookup(placed => placed.Movement.Exit, placed => placed.Place.Junction.Position);

    /// <summary>Pairs directions with approaches, the nearest first. Where two are as near, neither is taken.</summary>
    public List<(TravelDirection Heading, Approach Approach, double Angle)> Match(
        IEnumerable<TravelDirection> headings, Junction junction)
    {
        var open = (
            from heading in headings
            from approach in junction.Approaches
            where approach.LaneGroups.Any(lanes => lanes.Movements.Any(movement => movement.Turn != Turn.Crossing))
            let angle = Angle(heading, approach, junction)
            where angle <= Tolerance
            orderby angle
            select (Heading: heading, Approach: approach, Angle: angle.Value)).ToList();
        var pairs = new List<(TravelDirection, Approach, double)>();
        while (open.FindIndex(pair => open.Count(other => Share(pair, other) && other.Angle <= pair.Angle) == 1)
            is >= 0 and var clear)
        {
            var pair = open[clear];
            pairs.Add(pair);
            open.RemoveAll(other => Share(pair, other));
        }

        return pairs;
    }

    private static bool Share((TravelDirection, Approach, double) one, (TravelDirection, Approach, double) other) =>
        one.Item1 == other.Item1 || one.Item2.Id == other.Item2.Id;

    /// <summary>Degrees between the two, or null if that is not known. A match by hand is nearer than any.</summary>
    private double? Angle(TravelDirection heading, Approach approach, Junction junction)
    {
        if (byHand.TryGetValue(approach.Id, out var given))
        {
            return given == heading ? -1 : null;
        }

        return BearingOf(approach, junction) is { } bearing
            ? Math.Round(Math.Abs(Math.IEEERemainder(bearing - (int)heading * Step, 360)), 3)
            : null;
    }

    /// <summary>Degrees clockwise from north in which its traffic travels.</summary>
    private double? BearingOf(Approach approach, Junction junction)
    {
        if (Bound().Match(approach.Id) is { Success: true } bound)
        {
            return (int)TurnHeadings.Towards(Letters(bound)) * Step;
        }

        if (approach.Shape is [.., var end] && approach.Shape.Any(point => point != end))
        {
            return Between(approach.Shape.Last(point => point != end), end);
        }

        if (Arm().Match(approach.Id) is { Success: true } arm)
        {
            return (int)TurnHeadings.From(Letters(arm)) * Step;
        }

        return upstream[approach.Id].FirstOrDefault() is { } from && junction.Position is { } to && from != to
            ? Between(from, to)
            : null;
    }

    private static string Letters(Match found) => string.Concat(found.Groups["point"].Value.Where(char.IsLetter));

    private static double Between(Point from, Point to) =>
        double.RadiansToDegrees(Math.Atan2(to.X - from.X, to.Y - from.Y));

    /// <summary>The way it travels: <c>3.NB</c>, <c>3.NE</c> or <c>mill-northbound</c>.</summary>
    [GeneratedRegex(
        @"(?<!\p{L})(?i:(?<point>(north|south)[-_ ]?(east|west)|north|south|east|west)[-_ ]?bound" +
        @"|(?<point>[ns][ew]?|[ew])b)(?!\p{L})|\.(?<point>[NS][EW])$")]
    private static partial Regex Bound();

    /// <summary>The arm that it comes from: <c>south</c>, <c>mill-south</c> or <c>3.S</c>.</summary>
    [GeneratedRegex(
        @"(?<!\p{L})(?<point>(north|south)[-_ ]?(east|west)|north|south|east|west|([ns][ew]?|[ew])$)" +
        @"(?=\P{L}*$|[-_. ]in$)",
        RegexOptions.IgnoreCase)]
    private static partial Regex Arm();
}
