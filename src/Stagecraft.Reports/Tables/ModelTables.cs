namespace Stagecraft.Reports.Tables;

/// <summary>The figures of every model side by side, for the report's appendix.</summary>
internal sealed class ModelTables(Study study)
{
    private readonly BeforeAndAfter<TimingEvaluation> timings = new(study.Before ?? study.After, study.After);

    /// <summary>A row for each model, with the one that is reported first.</summary>
    public TextTable Totals()
    {
        var models = timings.Select(timing => TripFigures.AllOf(study, timing));
        Column[] change = study.Before is null ? [] : [Column.Number("Change in delay")];
        return new(
            [
                Column.Text("Model"), Column.Number("Delay (s a trip)"), .. change, Column.Number("Stops a trip"),
                Column.Number("Highest v/c at a signal"),
            ],
            [.. BeforeAndAfter.Pairs(models.Before, models.After).Select(Row)]);
    }

    /// <summary>The lane groups with traffic, with the most delay first.</summary>
    public TextTable LaneGroups()
    {
        var flowModel = FigureSources.Of(study.After.FlowEvaluation).Title();
        var isSimulated = study.After.Simulated is not null;
        Column[] simulated = isSimulated ? [Column.Number($"{study.After.DelaySource.Title()}: delay (s)")] : [];
        var ranked = study.After.Lanes.Values.Where(lanes => lanes.Flow > 0)
            .OrderByDescending(lanes => lanes.TotalDelay);
        return new(
            [
                Column.Text("Lane group"), .. simulated, Column.Number("HCM: control delay (s)"),
                Column.Number($"{flowModel}: delay (s)"), Column.Number("HCM: v/c"),
                Column.Number($"{flowModel}: v/c"), Column.Number($"{flowModel}: mean queue (PCU)"),
            ],
            new LazyRows<LaneFigures>([.. ranked], now => Cells(timings.Select(timing => timing.Lanes[now.Id]))));

        string[] Cells(BeforeAndAfter<LaneFigures> lanes) =>
        [
            lanes.After.Id,
            .. isSimulated ? [lanes.Show(each => each.Delay, 1)] : (string[])[],
            lanes.Show(each => each.Hcm.ControlDelay, 1),
            lanes.Show(each => each.ByFlowModel.MeanDelay, 1),
            lanes.Show(each => each.Hcm.VolumeToCapacity, 2),
            lanes.Show(each => each.ByFlowModel.Saturation, 2),
            lanes.Show(each => each.ByFlowModel.MaxQueue, 1),
        ];
    }

    private static double? HighestVolumeToCapacity(FigureSource model, TimingEvaluation timing) =>
        model.IsSimulation() ? null
        : model == FigureSource.Hcm ? timing.Hcm.AtSignals.VolumeToCapacity
        : timing.Lanes.Values.Select(lanes => lanes.ByFlowModel).Where(lanes => lanes.Controller is not null)
            .Select(lanes => lanes.Saturation).DefaultIfEmpty().Max();

    private string[] Row(BeforeAndAfter<TripFigures> trips)
    {
        var model = trips.After.Model;
        string[] change = study.Before is null ? [] : [Wording.Growth(trips.Before.Delay.Mean, trips.After.Delay.Mean)];
        return
        [
            model.Title(), trips.Show(each => each.Delay.Mean, 1), .. change, trips.Show(each => each.Stops, 2),
            timings.Show(timing => HighestVolumeToCapacity(model, timing), 2),
        ];
    }
}
