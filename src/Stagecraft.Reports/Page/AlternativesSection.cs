using Stagecraft.Flow;
using Stagecraft.Reports.Controllers;
using Stagecraft.Search;

namespace Stagecraft.Reports.Page;

/// <summary>What else was tried, and how the plan holds if the counts are wrong.</summary>
internal sealed class AlternativesSection
{
    private static readonly (string Name, double Factor)[] Demands =
        [("10% less", 0.9), ("As counted", 1), ("10% more", 1.1)];

    /// <param name="study">The timings.</param>
    /// <param name="network">The compiled network; null if it is too large to evaluate again.</param>
    /// <param name="contents">Takes the tables and pictures.</param>
    public AlternativesSection(Study study, FlowEvaluator? network, PageContents contents)
    {
        if (study.Search?.Alternatives is { } alternatives)
        {
            IsExplained = true;
            if (new CycleLengthPlot(study, alternatives) is { HasCurve: true } plot)
            {
                CyclePlot = contents.Picture("cycles", "Other cycles", plot.Draw());
                Cycles = contents.Table("cycles", "The figures of the plot", plot.Table());
            }

            Sequences = contents.Table("sequences", "Next best sequences", RunnersUp(alternatives, study.Labels));
        }

        Traffic = network is null
            ? null
            : contents.Table("traffic", "Estimates with other traffic", AtOtherDemands(study, network));
    }

    /// <summary>Whether a search has told what else it could have chosen.</summary>
    public bool IsExplained { get; }

    public PagePicture? CyclePlot { get; }

    public PageTable? Cycles { get; }

    public PageTable? Sequences { get; }

    public PageTable? Traffic { get; }

    private static TextTable RunnersUp(Alternatives alternatives, NetworkLabels labels) => new(
        [Column.Controller, Column.Text("Sequence, with its lengths (s)"), Column.Number("Extra delay (s a PCU)")],
        [
            .. from runnerUp in alternatives.RunnersUp
               let controller = labels.Index.FindController(runnerUp.Timing.Controller)!
               let words = ControlKind.Of(controller).Sequence(runnerUp.Timing)
               select new[] { labels.Tag(controller.Id), words, Wording.Signed(runnerUp.Extra, 1) },
        ]);

    private static TextTable AtOtherDemands(Study study, FlowEvaluator network)
    {
        var rows = new string[Demands.Length][];
        var options = new ParallelOptions { MaxDegreeOfParallelism = study.Threads };
        Parallel.For(0, rows.Length, options, row => rows[row] = Row(Demands[row].Name, Demands[row].Factor));
        Column[] change = study.Before is null ? [] : [Column.Number("Change")];
        return new(
            [Column.Text("Traffic"), Column.Number("Delay (s a trip)"), .. change, Column.Number("Highest v/c")],
            rows);

        string[] Row(string name, double factor)
        {
            var scaled = factor == 1 ? null : network.Scaled(factor);
            var (old, now) = (study.Before is { } before ? At(scaled, before) : null, At(scaled, study.After));
            return
            [
                name, Wording.Change(old?.MeanDelay, now.MeanDelay, 1),
                .. old is null ? [] : new[] { Wording.Growth(old.MeanDelay, now.MeanDelay) },
                Wording.Change(old?.MaxSaturation, now.MaxSaturation, 2),
            ];
        }

        static Measures At(FlowEvaluator? scaled, TimingEvaluation evaluation) => scaled is null
            ? evaluation.FlowEvaluation.Measures
            : scaled.Evaluate(evaluation.Timing, evaluation.FlowEvaluation.Model).Measures;
    }
}
