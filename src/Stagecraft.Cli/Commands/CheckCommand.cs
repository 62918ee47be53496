using System.CommandLine;
using Stagecraft.Formats;
using Stagecraft.Networks;
using Stagecraft.Plans;
using Stagecraft.Reports;

namespace Stagecraft.Cli.Commands;

internal sealed class CheckCommand : InputCommand
{
    public CheckCommand(Terminal terminal)
        : base("check", "List what is wrong with the input or unsafe in its timing.", terminal) =>
        AcceptPlan("A plan.json, signals.add.xml or utdf.csv to check instead of the input's own timing.");

    protected override int Run(ParseResult parsed)
    {
        try
        {
            return Check(parsed);
        }
        catch (InputException error) when (WantsJson(parsed))
        {
            ShowJson(error.Faults, new SafetyNotes([], []), imbalances: [], warnings: []);
            throw;
        }
    }

    private int Check(ParseResult parsed)
    {
        var input = ReadInput(parsed);
        string[] warnings = input.Untimed() is { } untimed ? [$"There is no timing to check for {untimed}."] : [];
        Terminal.Warn(warnings);

        var safety = SafetyNotes.Of(input.Scenario, input.Timing);
        var imbalances = Imbalance.In(input.Scenario.Network);
        if (WantsJson(parsed))
        {
            ShowJson(faults: [], safety, imbalances, [.. input.Warnings, .. warnings]);
        }
        else
        {
            ShowText(imbalances);
            ShowText(safety, input.Timing);
        }

        return safety.Breaches.Count > 0 ? ExitCode.Breaches : ExitCode.Done;
    }

    private void ShowText(SafetyNotes safety, Timing timing)
    {
        var (breaches, flaws) = safety;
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

    private void ShowText(ValueList<Imbalance> imbalances)
    {
        if (imbalances.Count > 0)
        {
            Terminal.Line("Counts that do not balance. The difference is taken to join (+) or leave (-) on the way:");
            Terminal.Table(CountBalance.Table(imbalances));
        }
    }

    private void ShowJson(
        ValueList<InputFault> faults,
        SafetyNotes safety,
        ValueList<Imbalance> imbalances,
        ValueList<string> warnings) =>
        Terminal.Json(new { faults, safety.Breaches, safety.Flaws, imbalances, warnings });
}
