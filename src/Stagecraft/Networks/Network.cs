namespace Stagecraft.Networks;

/// <summary>Streets, signals and demand. Units are seconds, metres and passenger car units (PCU) an hour.</summary>
/// <remarks>
/// Parts refer to each other by id. Ids of junctions, approaches, lane groups, movements and controllers are each
/// unique in the network; those of signal groups are unique in their controller. <c>NetworkCheck</c> says
/// whether a network holds together.
/// </remarks>
public sealed record Network
{
    /// <summary>What reports call the network.</summary>
    public string? Name { get; init; }

    /// <summary>The junctions, signalled or not, each with the approaches that end at it.</summary>
    public ValueList<Junction> Junctions { get; init; } = [];

    /// <summary>The signal controllers.</summary>
    public ValueList<Controller> Controllers { get; init; } = [];

    /// <summary>Whether traffic keeps left, so that right turns cross the opposing flow.</summary>
    public bool LeftHand { get; init; }

    /// <summary>The units that reports show. Every figure here is metric all the same.</summary>
    public Units Units { get; init; }

    /// <summary>Seconds for which the demand lasts. Queues at an overloaded stop line grow for this long.</summary>
    public double Period { get; init; } = 3600;

    /// <summary>Robertson's α, from 0 to 1: how fast platoons spread. At 0 they keep their shape.</summary>
    public double Dispersion { get; init; } = 0.35;

    /// <summary>Whose capacities the default flow model is fitted to.</summary>
    public Calibration Calibration { get; init; }

    /// <summary>
    /// Motor vehicles that enter in an hour, where the input counts them. If null, it is the flow that no upstream
    /// movement accounts for.
    /// </summary>
    public double? Trips { get; init; }

    internal Network WithApproaches(Func<Approach, Approach> change)
    {
        return this with { Junctions = [.. Junctions.Select(AtJunction)] };

        Junction AtJunction(Junction junction) =>
            junction with { Approaches = [.. junction.Approaches.Select(change)] };
    }

    internal Network WithLaneGroups(Func<LaneGroup, LaneGroup> change) =>
        WithApproaches(approach => approach with { LaneGroups = [.. approach.LaneGroups.Select(change)] });
}
