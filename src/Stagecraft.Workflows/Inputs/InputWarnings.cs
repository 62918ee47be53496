using Stagecraft.Networks;
using Stagecraft.Plans;
using Stagecraft.Reports;

namespace Stagecraft.Workflows;

/// <summary>Warnings about input that is valid, but is seldom what its author meant.</summary>
internal static class InputWarnings
{
    public static IEnumerable<string> OfNetwork(Network network, bool isFromSumo)
    {
        if (network.Controllers.Count == 0)
        {
            yield return "The network has no controllers, so there are no signals to time.";
        }

        // A SUMO scenario's trips are counted and not typed, and one of bicycles alone has none.
        if (!isFromSumo && network.Trips < 1 && PlacedMovement.AllIn(network).Any(placed => placed.Movement.Flow >= 1))
        {
            yield return $"The network has traffic, but {network.Trips} trips of motor vehicles an hour, so the mean " +
                "delay of a trip means nothing. Correct 'trips' or leave it out.";
        }

        var unconfirmed = network.Junctions.Where(each => each.Name?.Contains(Input.UnconfirmedMark) == true);
        foreach (var junction in unconfirmed)
        {
            yield return $"Nobody has confirmed the conflicts of junction '{junction.Id}', so no plan for it is " +
                "known to be safe. Confirm them in the workbench's Build tab.";
        }
    }

    public static IEnumerable<string> OfTiming(Network network, Timing timing)
    {
        var stranded = Stranded(network, timing).ToList();
        if (stranded.Count > 0)
        {
            yield return $"The timing never gives green to {Wording.Count(stranded.Count, "movement", "movements")} " +
                $"with traffic, such as '{stranded[0].Id}'. Give one of its groups a stage or a green.";
        }
    }

    /// <summary>A plan need not have a locked controller, which keeps its timing anyway.</summary>
    public static IEnumerable<string> OfOmissions(Scenario scenario, Timing plan)
    {
        var locked = scenario.Network.Controllers.Where(one => one.Locked).Select(one => one.Id);
        var kept = plan.Over(scenario.Existing).Controllers.Except(plan.Controllers)
            .Select(existing => existing.Controller).Except(locked).ToList();
        return kept.Count == 0 ? [] : [$"The plan leaves out {NamesOf(kept)}, so the existing timing runs there."];
    }

    public static ValueList<string> OfBreaches(Scenario scenario, Timing timing, string subject) =>
        SafetyCheck.Breaches(scenario, timing).Count is > 0 and var count
            ? [$"{subject} has {Wording.Count(count, "breach", "breaches")} of safety; see 'stagecraft check'."]
            : [];

    /// <summary>As in "controllers 'A', 'B'", with only the first few of many.</summary>
    public static string NamesOf(List<string> controllers)
    {
        const int MostNamed = 5;
        var names = string.Join(", ", controllers.Take(MostNamed).Select(id => $"'{id}'"));
        var rest = controllers.Count > MostNamed ? $" and {Wording.Number(controllers.Count - MostNamed)} more" : "";
        return $"{(controllers.Count == 1 ? "controller" : "controllers")} {names}{rest}";
    }

    private static IEnumerable<Movement> Stranded(Network network, Timing timing) =>
        from junction in network.Junctions
        join running in timing.Controllers on junction.Controller equals running.Controller
        from approach in junction.Approaches
        from movement in approach.LaneGroups.SelectMany(lanes => lanes.Movements)
        where movement is { Flow: > 0, Signals.Count: > 0 }
        where movement.Signals.All(signal => running.GreensOf(signal).Count == 0)
        select movement;
}
