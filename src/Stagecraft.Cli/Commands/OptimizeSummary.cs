using Stagecraft.Reports;
using Stagecraft.Search;
using Stagecraft.Workflows;

namespace Stagecraft.Cli.Commands;

/// <summary>What <c>optimize</c> says on standard output. What does not fit there is in the report.</summary>
internal sealed class OptimizeSummary(Terminal terminal, OptimizeResult outcome)
{
    /// <summary>With more junctions than this, their table would crowd the timings off the screen.</summary>
    private const int FewJunctions = 12;

    private readonly SearchResult result = outcome.Search;
    private readonly Study study = outcome.Study;
    private readonly StudyText text = outcome.Study.Text;
    private readonly CapacityJson? oldCapacity =
        outcome.Study.Before is { } before ? new(outcome.Study, before) : null;
    private readonly CapacityJson newCapacity = new(outcome.Study, outcome.Study.After);

    public void ShowJson() => terminal.Json(new
    {
        Unsafe = study.Safety.Breaches,
        Controllers = study.Scenario.Network.Controllers.Count,
        result.After.DemandPerHour,
        Headline = new HeadlineJson(study).Compared,
        Differences = study.FindDifferences(),
        result.After.Model,
        Before = result.Before?.Measures,
        After = result.After.Measures,
        Simulated = result.SimulatedAfter is { } after ? new { Before = result.SimulatedBefore, After = after } : null,
        result.Refined,
        result.After.Crossings,
        Hcm = new { Before = oldCapacity?.Hcm, After = newCapacity.Hcm },
        Corridors = new { Before = oldCapacity?.Corridors, After = newCapacity.Corridors },
        result.Evaluations,
        SearchSeconds = Math.Round(result.Elapsed.TotalSeconds, 4),
        Approvals = study.Changes.Where(change => change.NeedsApproval)
            .Select(change => new { change.Controller, change.Kind, change.Description }),
        outcome.Suggestions,
        study.Safety.Flaws,
        outcome.Warnings,
    });

    public void ShowText()
    {
        terminal.Alert(study.Safety);
        var plans = Wording.Count(result.Evaluations, "plan");
        var seconds = Wording.Number(result.Elapsed.TotalSeconds, 1);
        terminal.Line($"{text.Size} Tried {plans} in {seconds} s.");
        terminal.Line(text.Source);
        terminal.Table(text.Measures());
        foreach (var line in new[] { text.Gain, text.Refinement }.OfType<string>().Concat(outcome.Suggestions))
        {
            terminal.Line(line);
        }

        terminal.Differences(text, OutputNames.Report);
        ShowCapacity();
        ShowTimings();
        if (result.After.Crossings.Count > 0)
        {
            terminal.Table(text.Crossings(), most: 5, OutputNames.Report);
        }

        foreach (var approval in Approval.Among(study.Changes))
        {
            terminal.Line($"To approve: {approval.Title} (forbid with {approval.ForbiddenBy})");
            terminal.List(approval.Items, most: 4, OutputNames.Report);
        }
    }

    private void ShowCapacity()
    {
        if (text.Junctions() is { Rows.Count: > 0 and <= FewJunctions } junctions)
        {
            terminal.Line(StudyText.LevelOfServiceNote);
            terminal.Table(junctions);
        }

        if (study.Corridors.Count > 0)
        {
            terminal.Table(text.Bands(), most: 4, OutputNames.Report);
        }
    }

    private void ShowTimings()
    {
        terminal.Table(text.Controllers(), most: 25, OutputNames.Report);
        if (result.Timing.Controllers is [var only])
        {
            var controller = study.ForController(only.Controller);
            terminal.Line(controller.Control);
            controller.Greens().ToList().ForEach(terminal.Table);
            if (controller.Crossings() is { Rows.Count: > 0 } crossings)
            {
                terminal.Table(crossings);
            }
        }
    }
}
