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

    private readonly MappedApproaches streets;
    private readonly List<SignalHeads> signals;

    /// <param name="network">A sound network.</param>
    public SumoExport(Network network)
    {
        streets = new MappedApproaches(network);
        signals = SignalHeads.AllIn(streets);
    }

    public SumoProgram Netconvert { get; init; } = SumoProgram.Find("netconvert");

    /// <summary>One sentence for each part of the network that SUMO is not told of.</summary>
    public IEnumerable<string> Warnings => ExportOmissions.In(streets);

    /// <summary>The same for what no scenario can hold.</summary>
    public IEnumerable<string> Notes => ExportOmissions.Routine(streets);

    /// <summary>The scenario, whose signals are off until a file of <see cref="SignalsFor"/> is added.</summary>
    /// <param name="timings">Those that it may run. The step length is one at which they all switch on time.</param>
    /// <param name="cancellation">Ends <c>netconvert</c>.</param>
    /// <exception cref="SimulationException"><c>netconvert</c> is missing or fails.</exception>
    public async Task<Simulator> BuildAsync(IEnumerable<Timing> timings, CancellationToken cancellation)
    {
        var (roads, drivers) = (new RoadLayout(streets), new ExportedVehicleType(streets));
        var plain = new NetconvertInput(streets, roads, signals, drivers);
        var net = await NetFileBuilder.BuildAsync(plain, roads, streets.Network.LeftHand, Netconvert, cancellation);
        var demand = new DemandFile(streets, roads);
        var files = new ScenarioFiles(FileOf(net), [FileOf(demand.ToXml(drivers))], [])
        {
            Settings =
            [
                ("begin", "0"), ("end", XmlBuilder.Text(demand.Period.End)),
                ("step-length", XmlBuilder.Text(StepFor(timings))), ("step-method.ballistic", "true"),
            ],
        };
        return new Simulator(files, demand.Period);
    }

    /// <summary>An additional file with a programme of this name for each controller that has a timing.</summary>
    public byte[] SignalsFor(Timing timing, string name)
    {
        using var written = new MemoryStream();
        SignalsFile.Write(ProgrammesFor(timing, name), written);
        return written.ToArray();
    }

    private static ScenarioFile FileOf(XElement root)
    {
        var content = ScenarioFiles.BytesOf(root);
        return new ScenarioFile(() => content);
    }

    private IEnumerable<Programme> ProgrammesFor(Timing timing, string name) =>
        from heads in signals
        join timed in timing.Controllers on heads.Controller equals timed.Controller
        select heads.ProgrammeFor(timed, name);

    /// <summary>Ring-barrier plans come in tenths of a second, even where today's timing does not.</summary>
    private double StepFor(IEnumerable<Timing> timings)
    {
        var times = timings.SelectMany(timing => ProgrammesFor(timing, name: ""))
            .SelectMany(programme => programme.Phases.Select(phase => phase.Duration).Append(programme.Offset));
        var needsTenths = streets.Network.Controllers.Any(controller => controller.HasRings)
            || times.Any(
                time => Math.Abs(Math.IEEERemainder(time, ExportedVehicleType.Reaction)) > CycleClock.Tolerance);
        return needsTenths ? FineStep : ExportedVehicleType.Reaction;
    }
}
