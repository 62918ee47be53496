using Stagecraft.Formats.Sumo.Signals;
using Stagecraft.Formats.Sumo.Xml;
using Stagecraft.Plans;

namespace Stagecraft.Formats.Sumo.Mapping;

/// <summary>Reads a file of programmes as a timing of a scenario's signal groups.</summary>
internal static class SignalsReader
{
    public static Loaded<Timing> Read(string path, ProgrammeStore loaded, IReadOnlyList<MappedController> controllers)
    {
        var log = new SumoInputLog();
        var programmes = loaded.Copy();
        var named = new HashSet<string>();
        XmlFile.Read(path, log, element =>
        {
            if (element.Name != "tlLogic")
            {
                element.Ignore($"<{element.Name}>, because only <tlLogic> gives a timing");
            }
            else if (element.Requires("id") && loaded.CheckKnown(element))
            {
                programmes.Read(element);
                named.Add(element.Text("id"));
            }
        });
        log.ThrowIfFaulty();

        var running = programmes.Running.ToDictionary(programme => programme.Controller);
        var timed = controllers.IntersectBy(named.Where(running.ContainsKey), controller => controller.Id).ToList();
        foreach (var id in named.Except(timed.Select(controller => controller.Id)))
        {
            log.Warn($"Controller '{id}' is ignored, because it is switched off or runs no junction.");
        }

        if (timed.Count == 0)
        {
            log.Warn($"{path} times no controller.");
        }

        timed.ForEach(controller => Check(running[controller.Id], controller, log));
        log.ThrowIfFaulty();
        var timing = new Timing([.. timed.Select(controller => controller.TimingOf(running[controller.Id]))]);
        return new(timing, log.Warnings);
    }

    private static void Check(Programme programme, MappedController controller, SumoInputLog log)
    {
        if (!MappedControllers.CheckWidth(programme, controller.UsedIndices, log))
        {
            return;
        }

        if (controller.Nema is null || programme.Rings is null)
        {
            CheckGroups(programme, controller, log);
        }

        var subject = $"The programme of controller '{controller.Id}'";
        ActuationOmissions.Warn(programme, controller, log);
        if (programme.Rings is not null && controller.Nema is null)
        {
            log.Warn($"{subject} is timed as fixed, with every NEMA phase at its longest. To rate its actuation, " +
                "load it as one of the scenario's additional files.");
        }
        else if (programme is { Obstacle: not null, Actuation: null, Rings: null })
        {
            log.Warn($"{subject} is timed as fixed, though {programme.Obstacle}.");
        }

        if (new TurnsOnRed(controller).NewConflictIn(programme) is var (turn, foe))
        {
            log.Fault(
                programme.Place,
                $"Link {turn} of controller '{controller.Id}' turns on red against link {foe}, " +
                    "but never does in the scenario.",
                "Show it 'r' there, or load this file as one of the scenario's additional files.");
        }

        if (controller.UsedIndices.Any(index => programme.AspectsOf(index).Letters.Any("soO".Contains)))
        {
            log.Warn($"{subject} shows 'o', 'O', or 's' without a green, which count as green.");
        }

        if (programme.Phases != controller.Programme.Phases && controller.Deadlocks(programme.Phases))
        {
            log.Warn($"{subject} shows 'g' to two links that give way to each other, which SUMO 1.15 refuses.");
        }
    }

    /// <summary>A timing knows only whole groups, so anything else that a programme shows would be lost.</summary>
    private static void CheckGroups(Programme programme, MappedController controller, SumoInputLog log)
    {
        foreach (var grouped in controller.Groups)
        {
            var differing = grouped.Indices.DistinctBy(index => programme.AspectsOf(index).Colours).ToList();
            if (differing is [var one, var other, ..])
            {
                log.Fault(
                    programme.Place,
                    $"Links {one} and {other} of controller '{controller.Id}' differ in colour, " +
                        "but are one signal group in the scenario.",
                    "Give them the same colours, or load this file as one of the scenario's additional files.");
            }
        }

        var closed = controller.UsedIndices.Where(index => controller.Programme.AspectsOf(index).Greens.Count == 0);
        foreach (var index in closed.Where(index => programme.AspectsOf(index).Greens.Count > 0))
        {
            log.Fault(
                programme.Place,
                $"Link {index} of controller '{controller.Id}' has green, but never has in the scenario, " +
                    "so it has no signal group.",
                "Keep it red, or load this file as one of the scenario's additional files.");
        }
    }
}
