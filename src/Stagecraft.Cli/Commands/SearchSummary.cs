using Stagecraft.Plans;
using Stagecraft.Reports;
using Stagecraft.Reports.Capacity;
using Stagecraft.Reports.Controllers;
using Stagecraft.Search;
using Stagecraft.Workflows;

namespace Stagecraft.Cli.Commands;

/// <summary>What <c>optimize</c> says on standard output. What does not fit there is in the report.</summary>
internal sealed class SearchSummary(Terminal terminal, OptimizeResult outcome)
{
    /// <summary>With more junctions than this, their table would crowd the timings off the screen.</summary>
    private const int FewJunctions = 12;

    private readonly SearchResult result = outcome.Search;
    private readonly Study study = outcome.Study;
    private readonly Scenario scenario = outcome.Study.Scenario;
    private readonly CapacityRating? oldRating = outcome.Study.Before?.Rating;
    private readonly CapacityRating newRating = outcome.Study.After.Rating;

    public void ShowJson() => terminal.Json(new
    {
        Unsafe = study.Safety.Breaches,
        Controllers = scenario.Network.Controllers.Count,
        result.After.DemandPerHour,
        result.After.Model,
        Before = result.Before?.Measures,
        After = result.After.Measures,
        Simulated = result.SimulatedAfter is { } after ? new { Before = result.SimulatedBefore, After = after } : null,
        result.Refined,
        result.After.Crossings,
        Hcm = new { Before = oldRating?.Json.Hcm, After = newRating.Json.Hcm },
        Corridors = new { Before = oldRating?.Json.Corridors, After = newRating.Json.Corridors },
        result.Evaluations,
        SearchSeconds = Math.Round(result.Elapsed.TotalSeconds, 4),
        Approvals = study.Changes.Where(change => change.NeedsApproval)
            .Select(change => new { change.Controller, change.Kind, change.Description }),
        study.Safety.Flaws,
        outcome.Warnings,
    });

    public void ShowText()
    {
        terminal.Alert(study.Safety);
        var plans = Wording.Count(result.Evaluations, "plan");
        var seconds = Wording.Number(result.Elapsed.TotalSeconds, 1);
        terminal.Line($"{Wording.Size(scenario.Network, result.After)} Tried {plans} in {seconds} s.");
        terminal.Line(Wording.Source(result.After));
        terminal.Table(MeasureTables.BeforeAndAfter(result.Before?.Measures, result.After.Measures));
        if (result.SimulatedAfter is { } simulated)
        {
            terminal.Line(Wording.Simulated);
            terminal.Table(MeasureTables.Simulated(result.SimulatedBefore, simulated, "After"));
        }

        if (result.Refined is { } refined)
        {
            terminal.Line(Wording.Of(refined));
        }

        ShowCapacity();
        ShowTimings();
        outcome.Suggestions.ToList().ForEach(terminal.Line);
        if (result.After.Crossings.Count > 0)
        {
            terminal.Table(MeasureTables.Crossings(result.Before, result.After), most: 5, OutputNames.Report);
        }

        foreach (var approval in Approval.Among(study.Changes))
        {
            terminal.Line($"To approve: {approval.Title} (forbid with {approval.ForbiddenBy})");
            terminal.List(approval.Items, most: 4, OutputNames.Report);
        }
    }

    private void ShowCapacity()
    {
        var hcm = new HcmTables(oldRating, newRating);
        terminal.Line(hcm.Summary);
        if (hcm.Junctions() is { Rows.Count: > 0 and <= FewJunctions } junctions)
        {
            terminal.Table(junctions);
        }

        if (newRating.Corridors.Count > 0)
        {
            terminal.Table(BandTable.Of(oldRating, newRating), most: 4, OutputNames.Report);
        }
    }

    private void ShowTimings()
    {
        terminal.Table(TimingTables.Overview(scenario, result.Timing), most: 25, OutputNames.Report);
        if (result.Timing.Controllers is [var only])
        {
            var before = scenario.Existing.Controllers.SingleOrDefault();
            terminal.Line(new ControlWording(scenario.Network.Controllers[0], before, only).Compared);
            TimingTables.Groups(scenario.Network.Controllers[0], before, only).ForEach(terminal.Table);
            if (new TimingSheet(new NetworkLabels(scenario.Network), only).Crossings() is { Rows.Count: > 0 } crossings)
            {
                terminal.Table(crossings);
            }
        }
    }
}
