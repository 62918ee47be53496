using System.Xml.Linq;
using Stagecraft.Formats.Sumo.Export.Roads;
using Stagecraft.Formats.Sumo.Export.Traffic;
using Stagecraft.Formats.Sumo.Signals;
using Stagecraft.Formats.Sumo.Simulation;
using Stagecraft.Maps;
using Stagecraft.Networks;
using Stagecraft.Plans;

namespace Stagecraft.Formats.Sumo.Export;

/// <summary>Makes a SUMO scenario from any network. Streets and demand are the same whatever the timing.</summary>
internal sealed class SumoExport
{
    /// <summary>Seconds.</summary>
    private const double FineStep = 0.1;

    /// <summary>SUMO warns of each phase that none of its own detectors controls, even where rules do.</summary>
    private static readonly (string, string)[] FewerWarnings = [("aggregate-warnings", "5")];

    private readonly MappedApproaches streets;
    private readonly List<SignalHeads> signals;
    private readonly RoadLayout roads;

    /// <param name="network">A sound network.</param>
    public SumoExport(Network network)
    {
        streets = new MappedApproaches(network);
        (signals, roads) = (SignalHeads.AllIn(streets), new RoadLayout(streets));
    }

    public SumoProgram Netconvert { get; init; } = SumoProgram.Find("netconvert");

    /// <summary>One sentence for each thing that no scenario can hold.</summary>
    public IEnumerable<string> Notes => ExportOmissions.Routine(streets);

    /// <summary>The same for each part of this network, and of these timings, that SUMO is not told of.</summary>
    public IEnumerable<string> WarningsFor(IEnumerable<Timing> timings) => ExportOmissions.In(streets)
        .Union(timings.SelectMany(ControllersOf).Select(controller => controller.Warning).OfType<string>());

    /// <summary>The scenario, whose signals are off until a file of <see cref="SignalsFor"/> is added.</summary>
    /// <param name="timings">Those that it may run. The step length is one at which they all switch on time.</param>
    /// <param name="cancellation">Ends <c>netconvert</c>.</param>
    /// <exception cref="SimulationException"><c>netconvert</c> is missing or fails.</exception>
    public async Task<Simulator> BuildAsync(IReadOnlyList<Timing> timings, CancellationToken cancellation)
    {
        var drivers = new ExportedVehicleType(streets);
        var plain = new NetconvertInput(streets, roads, signals, drivers);
        var net = await NetFileBuilder.BuildAsync(plain, roads, streets.Network.LeftHand, Netconvert, cancellation);
        var demand = new DemandFile(streets, roads);
        var files = new ScenarioFiles(FileOf(net), [FileOf(demand.ToXml(drivers))], [])
        {
            Settings =
            [
                ("begin", "0"), ("end", XmlBuilder.Text(demand.Period.End)),
                ("step-length", XmlBuilder.Text(StepFor(timings))), ("step-method.ballistic", "true"),
                .. timings.SelectMany(ControllersOf).Any(controller => controller.RunsActuated) ? FewerWarnings : [],
            ],
        };
        return new Simulator(files, demand.Period);
    }

    /// <summary>An additional file with a programme of this name for each timed controller, and detectors.</summary>
    public byte[] SignalsFor(Timing timing, string name)
    {
        using var written = new MemoryStream();
        SignalsFile.Write(ControllersOf(timing).SelectMany(controller => controller.Write(name, roads)), written);
        return written.ToArray();
    }

    private static ScenarioFile FileOf(XElement root)
    {
        var content = ScenarioFiles.BytesOf(root);
        return new ScenarioFile(() => content);
    }

    private IEnumerable<ExportedController> ControllersOf(Timing timing) =>
        from heads in signals
        join timed in timing.Controllers on heads.Controller equals timed.Controller
        select new ExportedController(heads, timed, streets);

    /// <summary>Ring-barrier plans come in tenths of a second, even where today's timing does not.</summary>
    private double StepFor(IEnumerable<Timing> timings)
    {
        var times = timings.SelectMany(ControllersOf).Select(controller => controller.FixedTime(name: ""))
            .SelectMany(programme => programme.Phases.Select(phase => phase.Duration).Append(programme.Offset));
        var needsTenths = streets.Network.Controllers.Any(controller => controller.HasRings)
            || times.Any(
                time => Math.Abs(Math.IEEERemainder(time, ExportedVehicleType.Reaction)) > CycleClock.Tolerance);
        return needsTenths ? FineStep : ExportedVehicleType.Reaction;
    }
}
