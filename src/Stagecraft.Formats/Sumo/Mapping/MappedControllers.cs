using Stagecraft.Formats.Sumo.Roads;
using Stagecraft.Formats.Sumo.Signals;
using Stagecraft.Formats.Sumo.Xml;

namespace Stagecraft.Formats.Sumo.Mapping;

/// <summary>Pairs the programmes that run with the links that obey them.</summary>
internal static class MappedControllers
{
    public static List<MappedController> Of(
        RoadGraph roads, List<Programme> running, Dictionary<Signal, double> walkers, SumoInputLog log)
    {
        var links = roads.Links.Where(link => link.Signal is not null).ToLookup(link => link.Signal!.Controller);
        foreach (var programme in running)
        {
            CheckWidth(programme, links[programme.Controller].Select(link => link.Signal!.Index), log);
        }

        log.ThrowIfFaulty();
        WarnOf(
            [.. links.Select(obeying => obeying.Key).Except(running.Select(programme => programme.Controller))],
            "Signals with no programme, such as on railways or switched off, count as unsignalled junctions",
            log);

        var controllers = new List<MappedController>();
        var taken = new HashSet<SumoJunction>();
        foreach (var programme in running)
        {
            var obeying = links[programme.Controller].ToList();
            var nodes = obeying.Select(link => link.Rule?.Node).OfType<SumoJunction>().Where(taken.Add).ToList();
            var stopLines = nodes.SelectMany(node => SumoStopLine.At(node, programme)).ToList();
            if (stopLines.Count > 0)
            {
                controllers.Add(new MappedController(programme, obeying, stopLines, walkers, roads.LeftHand, log));
            }
            else
            {
                log.Warn($"Controller '{programme.Controller}' is left out, because it runs no junction.");
            }
        }

        controllers.ForEach(controller => ActuationOmissions.Warn(controller.Programme, controller, log));
        var retimed = controllers.FindAll(one => !one.Controller.Locked);
        WarnOf(
            [.. from one in retimed where one.Programme.Type != Programme.Static select one.Id],
            "Programmes that respond to traffic become fixed-time programmes if they are retimed",
            log);
        WarnOf(
            [.. from one in retimed where one.UsedIndices.Any(one.Programme.TurnsOnRed) select one.Id],
            "Turns on red ('s') are kept where the new plan allows, but the figures count them as red",
            log);
        WarnOf(
            [.. from programme in running where HasClosedCrossing(programme) select programme.Controller],
            "People need a crossing that never has green, and their wait there is not counted, at these controllers",
            log);
        foreach (var (warning, isAt) in ProgrammeFlaws.All)
        {
            WarnOf([.. retimed.Where(isAt).Select(one => one.Id)], warning, log);
        }

        return controllers;

        bool HasClosedCrossing(Programme programme) => links[programme.Controller].Any(link =>
            walkers.ContainsKey(link.Signal!) && programme.AspectsOf(link.Signal!.Index).Greens.Count == 0);
    }

    public static bool CheckWidth(Programme programme, IEnumerable<int> indices, SumoInputLog log)
    {
        var last = indices.DefaultIfEmpty().Max();
        if (last >= programme.Width)
        {
            log.Fault(
                programme.Place,
                $"The states of controller '{programme.Controller}' have {programme.Width} signals, " +
                    $"but a connection has linkIndex {last}.",
                "Give each state a letter for every link.");
        }

        return last < programme.Width;
    }

    private static void WarnOf(List<string> controllers, string matter, SumoInputLog log)
    {
        const int Named = 5;
        if (controllers.Count > 0)
        {
            var more = controllers.Count > Named ? $" and {controllers.Count - Named} more" : "";
            log.Warn($"{matter}: '{string.Join("', '", controllers.Take(Named))}'{more}.");
        }
    }
}
