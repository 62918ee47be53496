using System.CommandLine;
using Stagecraft.Formats;
using Stagecraft.Plans;
using Stagecraft.Reports;
using Stagecraft.Workflows;

namespace Stagecraft.Cli.Commands;

internal sealed class CheckCommand : InputCommand
{
    public CheckCommand(Terminal terminal)
        : base("check", "List what is wrong with the input or unsafe in its timing.", terminal) =>
        AcceptPlan("A plan.json, signals.add.xml or utdf.csv to check instead of the input's own timing.");

    protected override int Run(ParseResult parsed)
    {
        Input input;
        try
        {
            input = ReadInput(parsed);
        }
        catch (InputException error) when (WantsJson(parsed))
        {
            ShowJson(error.Faults, result: null);
            throw;
        }

        var result = RunWorkflow(progress => CheckWorkflow.Run(input, progress));
        if (WantsJson(parsed))
        {
            ShowJson(faults: [], result);
        }
        else
        {
            ShowImbalances(StudyText.Imbalances(input.Scenario.Network));
            ShowText(result.Breaches, result.Flaws, input.Timing);
        }

        return result.Breaches.Count > 0 ? ExitCode.Breaches : ExitCode.Done;
    }

    private void ShowText(ValueList<Breach> breaches, ValueList<Breach> flaws, Timing timing)
    {
        foreach (var line in flaws.Select(flaw => $"As today: {flaw}").Concat(breaches.Select(breach => $"{breach}")))
        {
            Terminal.Line(line);
        }

        Terminal.Line($"No faults in the input; {Wording.Count(breaches.Count, "breach", "breaches")} of safety " +
            $"in the timing of {Wording.Count(timing.Controllers.Count, "controller")}.");
        if (flaws.Count > 0)
        {
            Terminal.Line(
                $"It also has {Wording.Count(flaws.Count, "flaw")} of today's timing, no greater than today.");
        }
    }

    private void ShowImbalances(TextTable imbalances)
    {
        if (imbalances.Rows.Count > 0)
        {
            Terminal.Line("Counts that do not balance. The difference is taken to join (+) or leave (-) on the way:");
            Terminal.Table(imbalances);
        }
    }

    private void ShowJson(ValueList<InputFault> faults, CheckResult? result) => Terminal.Json(new
    {
        faults,
        Breaches = result?.Breaches ?? [],
        Flaws = result?.Flaws ?? [],
        Imbalances = result?.Imbalances ?? [],
        Warnings = result?.Warnings ?? [],
    });
}
