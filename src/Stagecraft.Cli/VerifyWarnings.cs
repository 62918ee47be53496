using Stagecraft.Formats.Sumo.Simulation;
using Stagecraft.Reports;
using Stagecraft.Reports.Verification;

namespace Stagecraft.Cli;

/// <summary>What SUMO's runs show that a reader of the delay alone would miss.</summary>
internal static class VerifyWarnings
{
    public static IEnumerable<string> In(SimulatedRun[] before, SimulatedRun[] after)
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

        PairedFigure Paired(Func<SimulatedRun, double> figure) =>
            PairedFigure.Of([.. before.Select(figure)], [.. after.Select(figure)]);
    }

    private static string Both(PairedFigure figure) =>
        $"{Wording.Number(figure.Before.Mean, 1)} in a run before, and {Wording.Number(figure.After.Mean, 1)} after";
}
