using Stagecraft.Networks;
using Stagecraft.Reports.Controllers;
using Stagecraft.Reports.Differences;
using Stagecraft.Reports.Tables;

namespace Stagecraft.Reports;

/// <summary>
/// A study as sentences and tables of plain text. A figure that differs from the existing timing's reads "90 → 72".
/// </summary>
public sealed class StudyText
{
    private readonly Study study;

    internal StudyText(Study study) => this.study = study;

    /// <summary>Says why a level of service need not match the delay beside it.</summary>
    public static string LevelOfServiceNote =>
        "The HCM grades level of service (LOS) by its own formula for control delay, and not by the delay shown.";

    /// <summary>Such as "4 controllers, 3,200 vehicles an hour."</summary>
    public string Size => $"{Wording.Count(study.Network.Controllers.Count, "controller")}, "
        + $"{Wording.Number(study.After.Evaluation.DemandPerHour)} vehicles an hour.";

    /// <summary>Says which models gave the figures.</summary>
    public string Source =>
        $"Delay and stops are {SourceOfDelay}{FullGreens}. Capacity and queues are by the HCM's formulas.";

    /// <summary>Says how much delay the plan saves, and by which model; null if there is nothing to compare.</summary>
    public string? Gain => Headline.Gain switch
    {
        null => null,
        _ when study.Before!.Timing == study.After.Timing => "The plan is the existing timing, so nothing is gained.",
        { Margin: { } margin } when Headline.IsWithinChance =>
            $"By {Headline.Model.InWords()}, the change in delay is within chance (± {Wording.Percentage(margin)}).",
        var (share, margin) => $"By {Headline.Model.InWords()}, the plan has {Wording.Percentage(Math.Abs(share))} "
            + (margin is null ? "" : $"± {Wording.Percentage(margin)} ")
            + $"{(share < 0 ? "MORE" : "less")} delay than the existing timing.",
    };

    /// <summary>Says what came of refining the plan in SUMO; null if it was not refined.</summary>
    public string? Refinement => study.Search?.Refined is var (seeds, unrefined, refined, isKept)
        ? $"On {Wording.Count(seeds, "new seed")} in SUMO, the refined plan had "
            + $"{Wording.Number(Math.Abs(refined - unrefined), 1)} s {(refined < unrefined ? "less" : "more")} delay "
            + "a trip than the unrefined one. "
            + (isKept ? "The refined plan is kept." : "That is no clear win, so the unrefined plan is kept.")
        : null;

    /// <summary>The HCM's v/c, reserve capacity and level of service at signals, in one sentence.</summary>
    public string Capacity => Hcm.Summary;

    /// <summary>The reserve capacity at signals under the timing that is studied, such as "12%".</summary>
    public string ReserveCapacity => HcmTables.Reserve(study.After.Hcm.AtSignals);

    internal HcmTables Hcm => field ??= new HcmTables(study.Before, study.After);

    private Headline Headline => field ??= study.Headline;

    private string FullGreens =>
        Headline.Model is FigureSource.Ctpdm or FigureSource.Isolated && study.After.ActuatedGreens.Count > 0
            ? ", which runs every actuated green in full"
            : "";

    private string SourceOfDelay => (Headline.Model, Headline.After.Runs) switch
    {
        (FigureSource.Ctpdm, _) => "estimates by cell transmission with platoon dispersion (--model ctpdm)",
        (FigureSource.Isolated, _) => "estimates by Webster's formula, for each junction alone (--model isolated)",
        (_, null) => "estimates by the flow model, as no simulation ran",
        (var model, 1) => $"from one run of {model.InWords()}, which gives no confidence interval",
        var (model, runs) => $"means of {runs} runs of {model.InWords()}, with the delay's 95% confidence interval",
    };

    /// <summary>The approaches whose counts differ from what the junction upstream sends them.</summary>
    public static TextTable Imbalances(Network network) => ImbalanceTable.Of(Imbalance.In(network));

    /// <summary>The figures of <see cref="Study.Headline"/>, each with its model.</summary>
    /// <param name="heading">The heading of the column for the timing that is studied.</param>
    public TextTable Measures(string heading = "After") => new HeadlineTable(study).Table(heading);

    /// <summary><see cref="Study.FindDifferences"/> as sentences that say where and why.</summary>
    public IReadOnlyList<string> Differences() => new DifferenceText(study).Sentences();

    /// <summary>The lane groups that have traffic, by their ids, with the most delay first.</summary>
    public TextTable LaneGroups() => new LaneGroupTable(study).ById();

    /// <summary>
    /// The lane groups that have traffic, with their streets and turns, and the most delay first. In a study from a
    /// <see cref="StudyCache"/>, the first 4,000 also have a picture of their flows and queue through the cycle.
    /// </summary>
    public TextTable LaneGroupDetails() => new LaneGroupTable(study).WithStreets();

    /// <summary>The waits of people on foot, with the most delay first.</summary>
    public TextTable Crossings() => CrossingTable.Of(study.Before?.Evaluation, study.After.Evaluation);

    /// <summary>The mean green of each signal group of an actuated controller, and its skips and max-outs.</summary>
    public TextTable ActuatedGreens() => ActuatedGreenTable.Of(study);

    /// <summary>The delay and the HCM's measures, with a row for each junction that has traffic.</summary>
    public TextTable Junctions() => Hcm.Junctions();

    /// <summary>The same for approaches and lane groups: a table for each junction with traffic.</summary>
    public IReadOnlyList<TextTable> JunctionDetails() =>
        Hcm.Sections(study.Network.Junctions).ConvertAll(junction => junction.LaneGroups);

    /// <summary>The through bandwidth of each corridor, with a row for each direction.</summary>
    public TextTable Bands() => BandTable.Of(study);

    /// <summary>The cycle, offset and stage lengths or splits of each controller.</summary>
    public TextTable Controllers() => TimingTables.Overview(study);

    /// <summary>The changes to approve, which name controllers by their tags and movements by their streets.</summary>
    public IReadOnlyList<Approval> Approvals() => Approval.Among(study.Changes.Select(study.Labels.WithLabels));
}
