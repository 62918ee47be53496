using Stagecraft.Networks;
using Stagecraft.Plans;

namespace Stagecraft.Formats.Native.Reading;

/// <summary>A new plan has each group's own yellow and red-yellow. This warns where today's are all longer.</summary>
internal static class LongerYellowWarnings
{
    private static readonly (string Key, Func<SignalGroup, double> Stated, Func<GreenWindow, double> Shown)[] Times =
    [
        ("yellow", group => group.Yellow, green => green.Yellow),
        ("redYellow", group => group.RedYellow, green => green.RedYellow),
    ];

    public static IEnumerable<string> Warnings(Scenario scenario) =>
        from controller in scenario.Network.Controllers
        join timing in scenario.Existing.Controllers on controller.Id equals timing.Controller
        from time in Times
        let longer = controller.Groups.Where(signal => signal.Parents.Count == 0
            && timing.GreensOf(signal.Id) is { Count: > 0 } greens
            && greens.All(green => time.Shown(green) > time.Stated(signal))).ToList()
        where longer.Count > 0
        select $"At controller '{controller.Id}', today's timing has a longer {time.Key} than the signal groups " +
            $"'{string.Join("', '", longer.Select(signal => signal.Id))}' state, so a new plan would shorten it. " +
            $"To keep it, give those groups that '{time.Key}'.";
}
