namespace Stagecraft.Networks;

/// <summary>Says whether a network holds together. Everything else in the engine may take it that it does.</summary>
/// <remarks>Ranges are far wider than real use. They catch wrong units, and keep every result finite.</remarks>
public static class NetworkCheck
{
    /// <summary>Everything that makes the network unsound; empty if it is sound.</summary>
    public static ValueList<Fault> Faults(Network network)
    {
        var faults = new List<Fault>();
        var whole = new FaultCollector(faults, network, "The network");
        whole.Within(nameof(network.Period), network.Period, 1, 100_000_000, "seconds");
        whole.Within(nameof(network.Dispersion), network.Dispersion, 0, 1, "");
        whole.Within(nameof(network.Trips), network.Trips ?? 0, 0, 1_000_000_000, "vehicles an hour");
        whole.AtMost(nameof(network.Controllers), network.Controllers.Count, Limits.Controllers, "controllers");

        var controllerIds = new HashSet<string>();
        foreach (var controller in network.Controllers)
        {
            var inspection = new FaultCollector(faults, controller, $"Controller '{controller.Id}'");
            inspection.Identified(controller.Id, controllerIds);
            ControllerCheck.Inspect(controller, inspection);
        }

        new StreetCheck(network, faults).Inspect();
        FeedCheck.Inspect(network, faults);
        return [.. faults];
    }
}
