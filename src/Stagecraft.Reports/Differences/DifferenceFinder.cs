using Stagecraft.Networks;

namespace Stagecraft.Reports.Differences;

/// <summary>Finds where other models differ from the reported figures by more than a third, under one timing.</summary>
internal sealed class DifferenceFinder(Study study, TimingEvaluation timing)
{
    private const double Ratio = 4.0 / 3;

    /// <summary>For each quantity.</summary>
    private const int MostLaneGroups = 4;

    private const int MostCauses = 2;

    /// <summary>A difference in delay matters from so many seconds for each PCU, and PCU-hours an hour.</summary>
    private const double LeastSeconds = 5, LeastHours = 0.1;

    /// <summary>Below this v/c, either figure says that there is room to spare.</summary>
    private const double LeastVolumeToCapacity = 0.7;

    /// <summary>The share of the network's difference that a cause must account for, to be named.</summary>
    private const double LeastShare = 1.0 / 3;

    private readonly CauseFinder causes = new(study, timing);

    private readonly List<(PlacedLaneGroup Place, LaneFigures Figures)> laneGroups =
    [
        .. from place in study.Labels.Index.LaneGroups
           where place.LaneGroup.Flow > 0 && timing.Lanes.ContainsKey(place.LaneGroup.Id)
           select (place, timing.Lanes[place.LaneGroup.Id]),
    ];

    private FigureSource FlowModel => FigureSources.Of(timing.FlowEvaluation);

    /// <summary>Those of the timing that is studied come first, and for each timing those of the network.</summary>
    public static ValueList<ModelDifference> In(Study study) =>
    [
        .. new DifferenceFinder(study, study.After).All(),
        .. study.Before is { } before
            ? new DifferenceFinder(study, before).All().Select(difference => difference with { IsBefore = true })
            : [],
    ];

    private static bool IsLarge(ModelDifference difference) =>
        Math.Max(difference.Reported.Value, difference.Other.Value)
        > Ratio * Math.Min(difference.Reported.Value, difference.Other.Value);

    private static double Excess(ModelDifference difference) => difference.Other.Value - difference.Reported.Value;

    private static double Size(ModelDifference difference) => Math.Abs(Excess(difference));

    private IEnumerable<ModelDifference> All() =>
        InNetwork().Concat(InDelayOfLaneGroups()).Concat(InVolumeToCapacity());

    private IEnumerable<ModelDifference> InNetwork()
    {
        var models = TripFigures.AllOf(study, timing);
        var reported = models[0];
        var delays = models.Skip(1).Select(other => new ModelDifference(
            ComparedQuantity.Delay, new(reported.Model, reported.Delay.Mean), new(other.Model, other.Delay.Mean)));
        var stops = models.Skip(1).Where(other => other.Stops is not null).Select(other => new ModelDifference(
            ComparedQuantity.Stops, new(reported.Model, reported.Stops!.Value), new(other.Model, other.Stops!.Value)));
        return delays.Concat(stops).Where(IsLarge)
            .Select(difference => difference with { Causes = [.. CausesInNetwork(difference).Take(MostCauses)] });
    }

    /// <summary>Each lane group's part of a difference in delay is put down to its likeliest causes.</summary>
    private IEnumerable<DifferenceCause> CausesInNetwork(ModelDifference whole)
    {
        if (whole.Quantity != ComparedQuantity.Delay || whole.Reported.Model != timing.DelaySource)
        {
            return causes.InNetwork(whole);
        }

        var parts = (
            from lanes in laneGroups
            let part = InDelay(lanes.Figures, whole.Other.Model)
            where part is not null && Excess(part) * Excess(whole) > 0
            let likeliest = causes.At(lanes.Place, part).Take(MostCauses)
            select (Causes: likeliest, Seconds: lanes.Figures.Flow * Size(part))).ToList();
        var total = parts.Sum(part => part.Seconds);
        return
            from part in parts
            from cause in part.Causes
            group part.Seconds by cause into share
            where share.Sum() >= LeastShare * total
            orderby share.Sum() descending
            select share.Key;
    }

    /// <summary>Each lane group is set against the model that is furthest from its reported delay.</summary>
    private IEnumerable<ModelDifference> InDelayOfLaneGroups() => Worst(
        from lanes in laneGroups
        let all = new[] { InDelay(lanes.Figures, FlowModel), InDelay(lanes.Figures, FigureSource.Hcm) }
        let furthest = all.OfType<ModelDifference>().Where(IsLarge).MaxBy(Size)
        where furthest is not null && Size(furthest) >= LeastSeconds
        let hours = lanes.Figures.Flow * Size(furthest) / 3600
        where hours >= LeastHours
        orderby hours descending
        select (lanes.Place, furthest));

    private IEnumerable<ModelDifference> InVolumeToCapacity() => Worst(
        from lanes in laneGroups
        let difference = new ModelDifference(
            ComparedQuantity.VolumeToCapacity,
            new(FigureSource.Hcm, lanes.Figures.Hcm.VolumeToCapacity),
            new(FlowModel, lanes.Figures.ByFlowModel.Saturation))
        let higher = Math.Max(difference.Reported.Value, difference.Other.Value)
        where IsLarge(difference) && higher >= LeastVolumeToCapacity
        orderby higher descending
        select (lanes.Place, difference));

    private ModelDifference? InDelay(LaneFigures lanes, FigureSource other)
    {
        var seconds = other == FigureSource.Hcm ? lanes.Hcm.ControlDelay : lanes.ByFlowModel.MeanDelay;
        return lanes.Delay is { } reported
            ? new(ComparedQuantity.Delay, new(timing.DelaySource, reported), new(other, seconds))
            : null;
    }

    private IEnumerable<ModelDifference> Worst(IEnumerable<(PlacedLaneGroup Place, ModelDifference Found)> ranked) =>
        ranked.Take(MostLaneGroups).Select(each => each.Found with
        {
            LaneGroup = each.Place.LaneGroup.Id,
            Causes = [.. causes.At(each.Place, each.Found).Take(MostCauses)],
        });
}
