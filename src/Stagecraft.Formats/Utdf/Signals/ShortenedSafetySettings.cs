using Stagecraft.Networks;

namespace Stagecraft.Formats.Utdf.Signals;

/// <summary>
/// Finds the safety settings that a plan's file has shortened. A timing does not hold them, so the check cannot.
/// </summary>
internal static class ShortenedSafetySettings
{
    private static readonly (string Record, Func<SignalGroup, double> Of)[] Settings =
    [
        ("Walk", group => group.Phase!.Walk),
        ("DontWalk", group => group.Phase!.DontWalk),
        ("MinGreen", group => group.ControllerMinGreen ?? group.MinGreen),
    ];

    public static IEnumerable<InputFault> In(Network plan, Network input, string path) =>
        from planned in PhasesOf(plan)
        join own in PhasesOf(input) on (planned.Controller, planned.Group.Id) equals (own.Controller, own.Group.Id)
        from setting in Settings
        where setting.Of(planned.Group) < setting.Of(own.Group)
        select new InputFault(
            path,
            null,
            $"Phase {own.Group.Id} of controller {own.Controller} has a {setting.Record} of " +
                $"{setting.Of(planned.Group)} s, and {setting.Of(own.Group)} s in the input.",
            "A plan may not shorten it. If that is meant, give this file as the input.");

    private static IEnumerable<(string Controller, SignalGroup Group)> PhasesOf(Network network) =>
        from controller in network.Controllers
        from signal in controller.Groups
        where signal.Phase is not null
        select (controller.Id, signal);
}
