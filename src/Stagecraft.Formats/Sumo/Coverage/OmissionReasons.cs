namespace Stagecraft.Formats.Sumo.Coverage;

/// <summary>Why the models leave something out, where that holds for both options and attributes.</summary>
internal static class OmissionReasons
{
    public const string Following = "the models have only a driver's accel, decel, tau, sigma and speed";
    public const string LaneChanging = "all drivers change lane as SUMO's default driver does";
    public const string Junctions = "all drivers stop and give way as SUMO's default driver does";
    public const string Entering = "vehicles enter in turn when due, and drive the whole of their first and last edge";
    public const string Routing = "routes are kept, and trips take the way that is fastest when they set off";
    public const string Teleporting = "stuck vehicles are taken away after time-to-teleport, and none collide";
    public const string Stopping = "a stop lasts for its duration, or until its time, whoever boards";
    public const string Devices = "devices that change how vehicles drive are not modelled";
}
