using Stagecraft.Hcm;
using Stagecraft.Networks;

namespace Stagecraft.Reports.Differences;

/// <summary>Finds what the input shows of each <see cref="DifferenceCause"/>, under one timing.</summary>
internal sealed class CauseFinder(Study study, TimingEvaluation timing)
{
    /// <summary>The v/c from which delay depends steeply on capacity.</summary>
    private const double NearlyFull = 0.95;

    /// <summary>The share of a lane group's traffic below which a part of it explains nothing.</summary>
    private const double LeastShare = 0.05;

    private readonly NetworkIndex index = study.Labels.Index;

    /// <summary>The approaches that a queue fills, by their ids.</summary>
    private HashSet<string> FullStreets => field ??=
    [
        .. from place in index.LaneGroups
           where QueueOf(place.LaneGroup) > place.Approach.Length
           select place.Approach.Id,
    ];

    /// <summary>The causes of a difference in one lane group, with the likeliest first.</summary>
    public IEnumerable<DifferenceCause> At(PlacedLaneGroup place, ModelDifference difference)
    {
        var lanes = timing.Lanes[place.LaneGroup.Id];
        var isOfDelay = difference.Quantity == ComparedQuantity.Delay;
        return Enum.GetValues<DifferenceCause>().Where(cause => cause switch
        {
            DifferenceCause.Overload => isOfDelay && IsOverloaded(lanes),
            DifferenceCause.ShortBay => lanes.Hcm.ShortLaneFactor < 1 - LeastShare
                || (isOfDelay && difference.Reported.Value > difference.Other.Value && QueueOutgrowsBay(place)),
            DifferenceCause.Spillback => SpillsBack(place),
            DifferenceCause.OverloadUpstream => lanes.ByFlowModel.Flow < (1 - LeastShare) * lanes.Flow,
            DifferenceCause.SlowDriving => CountsSlowDriving(difference),
            DifferenceCause.PermittedTurn => lanes.Hcm.Control == Control.Signal && TurnsInGaps(place.LaneGroup),
            DifferenceCause.TurnOnRed => IsShare(place.LaneGroup, movement => movement.GivesWayOnRed is not null),
            DifferenceCause.StopSign => lanes.Hcm.Control == Control.GiveWay,
            DifferenceCause.Actuation => place.Junction.Controller is { } id && timing.ActuatedGreens.Contains(id),
            _ => (isOfDelay && ArrivesInPlatoons(place)) || GivesWayToPlatoons(place.LaneGroup),
        });
    }

    /// <summary>The causes of a difference in the network, where the models give no figures for its parts.</summary>
    public IEnumerable<DifferenceCause> InNetwork(ModelDifference difference)
    {
        if (timing.Lanes.Values.Any(IsOverloaded))
        {
            yield return DifferenceCause.Overload;
        }

        if (FullStreets.Count > 0)
        {
            yield return DifferenceCause.Spillback;
        }

        if (CountsSlowDriving(difference))
        {
            yield return DifferenceCause.SlowDriving;
        }
    }

    private static bool IsOverloaded(LaneFigures lanes) =>
        Math.Max(lanes.Hcm.VolumeToCapacity, lanes.ByFlowModel.Saturation) >= NearlyFull;

    /// <summary>Without trips, too little is lost on the way to explain a third of the delay.</summary>
    private bool CountsSlowDriving(ModelDifference difference) =>
        difference is { Quantity: ComparedQuantity.Delay, Reported: var reported, Other: var other }
        && study.Scenario.Vehicles is not null
        && reported.Model.IsSimulation()
        && !other.Model.IsSimulation()
        && reported.Value > other.Value;

    /// <summary>A queue that outgrows a bay blocks the lanes beside it, and a long one there blocks the bay.</summary>
    private bool QueueOutgrowsBay(PlacedLaneGroup place)
    {
        var approach = place.Approach;
        return approach.LaneGroups.Count > 1 && approach.LaneGroups.Any(lanes =>
            IsBayShorterThan(lanes, QueueOf(lanes)) || IsBayShorterThan(place.LaneGroup, QueueOf(lanes)));

        bool IsBayShorterThan(LaneGroup bay, double metres) => bay.Storage < Math.Min(approach.Length, metres);
    }

    private bool SpillsBack(PlacedLaneGroup place) =>
        FullStreets.Contains(place.Approach.Id)
        || IsShare(place.LaneGroup, movement => movement.Exit is { } exit && FullStreets.Contains(exit));

    private bool TurnsInGaps(LaneGroup lanes) => IsShare(lanes, movement =>
        movement.PermittedSaturationFlow is not null
        || movement.GivesWayTo.Any(other => index.Movement(other).Movement.Flow > 0));

    private bool ArrivesInPlatoons(PlacedLaneGroup place)
    {
        var fromSignals = index.FeedsOf(place).Where(feed => index.Movement(feed.Movement).Movement.Signals.Count > 0);
        return fromSignals.Sum(feed => feed.Flow) >= place.LaneGroup.Flow / 2;
    }

    private bool GivesWayToPlatoons(LaneGroup lanes) => IsShare(lanes, movement =>
        movement.GivesWayTo.Concat(movement.GivesWayOnRed ?? []).Select(index.Movement)
            .Any(other => other.Movement.Flow > 0 && ArrivesInPlatoons(other.Place)));

    private static bool IsShare(LaneGroup lanes, Func<Movement, bool> counts) =>
        lanes.Movements.Where(counts).Sum(movement => movement.Flow) >= LeastShare * lanes.Flow;

    private double QueueOf(LaneGroup lanes) => timing.Lanes.GetValueOrDefault(lanes.Id)?.Hcm.Queue95 ?? 0;
}
