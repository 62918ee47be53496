using Stagecraft.Networks;
using Stagecraft.Roads;

namespace Stagecraft.Formats.Sumo.Roads;

/// <summary>A SUMO connection: the way from the end of one lane to the start of another.</summary>
internal sealed class Link
{
    /// <summary>Real links have one or two; the bound ends a loop in a broken file.</summary>
    private const int MostInternalLanes = 8;

    public required Lane From { get; init; }

    public required Lane To { get; init; }

    /// <summary>The first lane inside the node, if the network has such lanes.</summary>
    public required Lane? Via { get; init; }

    public required Turn Turn { get; init; }

    /// <summary>Its rank, where it has no signal.</summary>
    public required RightOfWay RightOfWay { get; init; }

    /// <summary>Whether drivers stay out of the node until there is room beyond it.</summary>
    public required bool KeepsClear { get; init; }

    /// <summary>Whether it has no signal and no priority.</summary>
    public bool IsMinor => RightOfWay != RightOfWay.Major;

    /// <summary>The signal that it obeys, if any.</summary>
    public required Signal? Signal { get; init; }

    /// <summary>The node whose rules cover it, if any, and its number there.</summary>
    public (SumoJunction Node, int Number)? Rule { get; set; }

    /// <summary>The lanes inside the node. Where there are two, traffic can wait at the end of the first.</summary>
    public IReadOnlyList<Lane> InternalLanes => field ??= [.. FollowVia().Take(MostInternalLanes)];

    public double Length => InternalLanes.Sum(lane => lane.Length);

    private Request? Request => Rule is var (node, number) ? node.Requests.GetValueOrDefault(number) : null;

    public double TravelTime(RoutingProfile driving) => InternalLanes.Sum(lane => lane.TravelTime(driving));

    public bool Allows(string vehicleClass) =>
        From.Permissions.Allow(vehicleClass) && To.Permissions.Allow(vehicleClass)
        && Via?.Permissions.Allow(vehicleClass) != false;

    public bool YieldsTo(Link other) => SharesNodeWith(other) && Request?.YieldsTo(other.Rule!.Value.Number) == true;

    public bool IsFoeOf(Link other) => SharesNodeWith(other)
        && (Request?.Meets(other.Rule!.Value.Number) == true || other.Request?.Meets(Rule!.Value.Number) == true);

    private bool SharesNodeWith(Link other) => other != this && Rule is not null && Rule?.Node == other.Rule?.Node;

    private IEnumerable<Lane> FollowVia()
    {
        for (var lane = Via; lane is not null; lane = lane.Links.FirstOrDefault()?.Via)
        {
            yield return lane;
        }
    }
}

/// <summary>One place in the state strings of one controller.</summary>
internal sealed record Signal(string Controller, int Index);
