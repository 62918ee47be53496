using Stagecraft.Networks;

namespace Stagecraft.Formats.Sumo.Roads;

/// <summary>Seconds that SUMO adds to a route for each place where a vehicle gives way without a signal.</summary>
/// <param name="Minor">For most such places.</param>
/// <param name="UTurn">For those of a U-turn; null if they count as any other.</param>
internal readonly record struct RoutePenalties(double Minor, double? UTurn)
{
    public double Of(Link link)
    {
        var steps = link.InternalLanes.SelectMany(lane => lane.Links).Prepend(link);
        var each = link.Turn == Turn.UTurn ? UTurn ?? Minor : Minor;
        return each * steps.Count(step => step.IsMinor && step.Via is not null);
    }
}
