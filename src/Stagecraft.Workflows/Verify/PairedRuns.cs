using Stagecraft.Formats.Sumo;
using Stagecraft.Reports;
using Stagecraft.Reports.Verification;

namespace Stagecraft.Workflows;

/// <summary>SUMO's runs of the existing timing and of a plan on the same seeds, and what they show.</summary>
internal sealed class PairedRuns
{
    private static readonly (string Key, string Heading, int Decimals, Func<SimulatedRun, double> Of)[] Rows =
    [
        ("delay", "Delay (s a trip)", 1, run => run.Delay),
        ("stops", "Stops a trip", 2, run => run.Stops),
        ("carbonDioxide", "CO2 (g a trip)", 0, run => run.CarbonDioxide),
        ("teleports", "Teleports", 1, run => run.Teleports),
        ("collisions", "Collisions", 1, run => run.Collisions),
        ("unfinished", "Unfinished trips", 1, run => run.Unfinished),
    ];

    public PairedRuns(ValueList<SimulatedRun> before, ValueList<SimulatedRun> after)
    {
        (Before, After) = (before, after);
        Figures = Rows.ToDictionary(row => row.Key, row => Paired(row.Of));
        var rows = Rows.Select(row => (row.Heading, row.Decimals, Figures[row.Key]));
        Summary = VerificationResult.Of(before.Count, Figures["delay"], Figures["stops"], rows);
    }

    public ValueList<SimulatedRun> Before { get; }

    public ValueList<SimulatedRun> After { get; }

    public IReadOnlyDictionary<string, PairedFigure> Figures { get; }

    public VerificationResult Summary { get; }

    /// <summary>What a reader of the delay alone would miss.</summary>
    public IEnumerable<string> Warnings()
    {
        var collisions = Paired(run => run.Collisions);
        if (collisions.Change.Mean > (collisions.Before.Mean == 0 ? 0 : collisions.Change.Margin ?? 0))
        {
            yield return $"Vehicles collide more often with the plan: {Both(collisions)}. " +
                "Watch it in sumo-gui with --collision.check-junctions.";
        }

        var removed = Paired(run => run.Removed);
        if (removed.Before.Mean + removed.After.Mean > 0)
        {
            yield return $"SUMO removes vehicles, or refuses them at their start: {Both(removed)}. They count as " +
                "unfinished, and the delay lacks the rest of their trips. Look for calibrators, vaporizers and " +
                "vehicles that cannot depart.";
        }
    }

    private static string Both(PairedFigure figure) =>
        $"{Wording.Number(figure.Before.Mean, 1)} in a run before, and {Wording.Number(figure.After.Mean, 1)} after";

    private PairedFigure Paired(Func<SimulatedRun, double> figure) =>
        PairedFigure.Of([.. Before.Select(figure)], [.. After.Select(figure)]);
}
