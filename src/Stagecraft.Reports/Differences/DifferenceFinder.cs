using Stagecraft.Networks;
using Stagecraft.Reports.Tables;

namespace Stagecraft.Reports.Differences;

/// <summary>Finds where other models differ from the reported figures by more than a third, under one timing.</summary>
internal sealed class DifferenceFinder(Study study, TimingEvaluation timing)
{
    /// <summary>For each quantity.</summary>
    private const int MostLaneGroups = 4;

    private const int MostCauses = 2;

    /// <summary>A difference in delay matters from so many seconds for each PCU, and PCU-hours an hour.</summary>
    private const double LeastSeconds = 5, LeastHours = 0.1;

    /// <summary>Gains that are nearer than this share of the delay tell the same story.</summary>
    private const double LeastGain = 0.05;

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

    /// <summary>The gain comes first, then the timing that is studied, and for each timing the network.</summary>
    public static ValueList<ModelDifference> In(Study study)
    {
        var after = new DifferenceFinder(study, study.After);
        if (study.Before is null)
        {
            return [.. after.All()];
        }

        var before = new DifferenceFinder(study, study.Before);
        var earlier = before.All().Select(difference => difference with { IsBefore = true });
        return [.. InGain(before, after), .. after.All(), .. earlier];
    }

    /// <summary>Its causes are those of the timing about whose delay the two models agree less.</summary>
    private static IEnumerable<ModelDifference> InGain(DifferenceFinder before, DifferenceFinder after) =>
        from delays in BeforeAndAfter.Pairs(before.DelaysOfNetwork(), after.DelaysOfNetwork())
        let old = delays.Before
        let now = delays.After
        where old.Reported.Value > 0 && old.Other.Value > 0
        let gains = new ModelDifference(
            ComparedQuantity.Gain,
            now.Reported with { Value = 1 - now.Reported.Value / old.Reported.Value },
            now.Other with { Value = 1 - now.Other.Value / old.Other.Value })
        where IsLarge(gains) && Size(gains) >= LeastGain
        let isWorseBefore = Size(old) * now.Reported.Value > Size(now) * old.Reported.Value
        select gains with { Causes = isWorseBefore ? before.Explain(old).Causes : after.Explain(now).Causes };

    private static bool IsLarge(ModelDifference difference) =>
        Size(difference) > Math.Min(Math.Abs(difference.Reported.Value), Math.Abs(difference.Other.Value)) / 3;

    private static double Excess(ModelDifference difference) => difference.Other.Value - difference.Reported.Value;

    private static double Size(ModelDifference difference) => Math.Abs(Excess(difference));

    private IEnumerable<ModelDifference> All() =>
        InNetwork().Concat(InDelayOfLaneGroups()).Concat(InVolumeToCapacity());

    private IEnumerable<ModelDifference> InNetwork() =>
        DelaysOfNetwork().Concat(OfNetwork(ComparedQuantity.Stops, trip => trip.Stops)).Where(IsLarge).Select(Explain);

    private IEnumerable<ModelDifference> DelaysOfNetwork() =>
        OfNetwork(ComparedQuantity.Delay, trip => trip.Delay.Mean);

    /// <summary>The reported figure beside that of each other model which has one, however near they are.</summary>
    private IEnumerable<ModelDifference> OfNetwork(ComparedQuantity quantity, Func<TripFigures, double?> figure)
    {
        var figures = TripFigures.AllOf(study, timing).Where(trip => figure(trip) is not null)
            .Select(trip => new ModelFigure(trip.Model, figure(trip)!.Value)).ToList();
        return figures.Skip(1).Select(other => new ModelDifference(quantity, figures[0], other));
    }

    private ModelDifference Explain(ModelDifference whole) =>
        whole with { Causes = [.. CausesInNetwork(whole).Take(MostCauses)] };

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
