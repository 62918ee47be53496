using Stagecraft.Formats.Sumo.Signals;
using Stagecraft.Formats.Sumo.Xml;

namespace Stagecraft.Formats.Sumo.Mapping;

/// <summary>Warns of what the simulations leave out of a programme that responds to traffic.</summary>
internal static class ActuationOmissions
{
    private static readonly string[] LeftOutKeys =
        ["max-gap:", "detector-length:", "jam-threshold", "linkMinDur:", "linkMaxDur:", "inactive-threshold", "vTypes"];

    public static void Warn(Programme programme, MappedController controller, SumoInputLog log)
    {
        if (controller.Nema is { } nema)
        {
            nema.WarnOfOmissions(programme, controller.StopLines.SelectMany(line => line.Edge.Lanes), log);
            return;
        }

        if (programme.Actuation is not { } actuation)
        {
            if (programme.Type is not (Programme.Static or "NEMA"))
            {
                const string Reason = "so its phases are taken to run for their durations";
                log.Ignore(programme.Place, $"logic of a programme with conditions or of another type, {Reason}");
            }

            return;
        }

        var laneIds = controller.StopLines.SelectMany(line => line.Edge.Lanes, (_, lane) => lane.Id).ToHashSet();
        foreach (var param in actuation.OtherParameters)
        {
            var key = param["key"] ?? "";
            if (Array.Find(LeftOutKeys, start => key.StartsWith(start, StringComparison.Ordinal)) is { } leftOut)
            {
                log.Ignore(param.Place, $"parameter '{leftOut}' of a programme, because it is not modelled");
            }
            else if (laneIds.Contains(key) && param["value"] != ProgrammeActuation.NoDetector)
            {
                log.Ignore(param.Place, "custom detector of a programme, so its lane has the one that SUMO builds");
            }
        }

        if (!programme.KeepsToCommonCycle && actuation.Phases.Any(phase => (phase.EarliestEnd ?? phase.LatestEnd) >= 0))
        {
            log.Ignore(
                programme.Place,
                "earliestEnd and latestEnd of a programme, because they are read only if it is coordinated " +
                    "and its cycleTime is the sum of its durations");
        }
    }
}
