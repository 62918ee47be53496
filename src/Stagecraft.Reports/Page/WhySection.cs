using Stagecraft.Flow;
using Stagecraft.Search;

namespace Stagecraft.Reports.Page;

/// <summary>What else was tried, and how the plan holds if the counts are wrong.</summary>
internal sealed class WhySection
{
    private static readonly (string Name, double Factor)[] Demands =
        [("10% less", 0.9), ("As counted", 1), ("10% more", 1.1)];

    /// <param name="study">The timings.</param>
    /// <param name="network">The compiled network; null if it is too large to evaluate again.</param>
    /// <param name="labels">Names things.</param>
    /// <param name="exhibits">Takes the tables and pictures.</param>
    public WhySection(Study study, FlowNetwork? network, NetworkLabels labels, Exhibits exhibits)
    {
        if (study.Search?.Alternatives is { } alternatives)
        {
            IsExplained = true;
            if (new CyclePlot(study, alternatives) is { HasCurve: true } plot)
            {
                CyclePlot = exhibits.Picture("cycles", "Other cycles", plot.Draw());
                Cycles = exhibits.Table("cycles", "The figures of the plot", plot.Table());
            }

            Sequences = exhibits.Table("sequences", "Next best sequences", RunnersUp(alternatives, labels));
        }

        Traffic = network is null
            ? null
            : exhibits.Table("traffic", "Delay and saturation", AtOtherDemands(study, network));
    }

    /// <summary>Whether a search has told what else it could have chosen.</summary>
    public bool IsExplained { get; }

    public PictureExhibit? CyclePlot { get; }

    public TableExhibit? Cycles { get; }

    public TableExhibit? Sequences { get; }

    public TableExhibit? Traffic { get; }

    private static TextTable RunnersUp(Alternatives alternatives, NetworkLabels labels) => new(
        [Column.Controller, Column.Text("Sequence, with its lengths (s)"), Column.Number("Extra delay (s a PCU)")],
        [
            .. from rival in alternatives.RunnersUp
               let controller = labels.Index.FindController(rival.Timing.Controller)!
               let stages = rival.Timing.Stages.Select(stage => $"{stage.Groups} {Wording.Seconds(stage.Length)}")
               let words = controller.HasRings
                   ? RingTables.Splits(controller, rival.Timing)
                   : string.Join(" then ", stages)
               select new[] { labels.Tag(controller.Id), words, Wording.Signed(rival.Extra, 1) },
        ]);

    private static TextTable AtOtherDemands(Study study, FlowNetwork network)
    {
        var rows = WorkerPool.Map(Demands, study.Threads, demand =>
        {
            var scaled = demand.Factor == 1 ? null : network.Scaled(demand.Factor);
            var (old, now) = (study.Before is { } before ? At(scaled, before) : null, At(scaled, study.After));
            return (string[])
            [
                demand.Name, Wording.Change(old?.MeanDelay, now.MeanDelay, 1),
                .. old is null ? [] : new[] { Wording.Growth(old.MeanDelay, now.MeanDelay) },
                Wording.Change(old?.MaxSaturation, now.MaxSaturation, 2),
            ];
        });
        Column[] change = study.Before is null ? [] : [Column.Number("Change")];
        return new(
            [Column.Text("Traffic"), Column.Number("Delay (s a trip)"), .. change, Column.Number("Highest saturation")],
            rows);

        static Measures At(FlowNetwork? scaled, TimingEvaluation appraisal) => scaled is null
            ? appraisal.Evaluation.Measures
            : FlowModel.Evaluate(scaled, appraisal.Timing, appraisal.Evaluation.Model).Measures;
    }
}
