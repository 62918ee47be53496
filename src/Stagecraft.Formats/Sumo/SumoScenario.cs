using Stagecraft.Formats.Sumo.Coverage;
using Stagecraft.Formats.Sumo.Demand;
using Stagecraft.Formats.Sumo.Mapping;
using Stagecraft.Formats.Sumo.Roads;
using Stagecraft.Formats.Sumo.Signals;
using Stagecraft.Formats.Sumo.Simulation;
using Stagecraft.Formats.Sumo.Vehicles;
using Stagecraft.Formats.Sumo.Xml;
using Stagecraft.Networks;
using Stagecraft.Plans;
using Stagecraft.Scenarios;

namespace Stagecraft.Formats.Sumo;

/// <summary>A SUMO scenario, read without running it. It also reads and writes signal programmes for it.</summary>
public sealed class SumoScenario
{
    private readonly ProgrammeStore programmes;
    private readonly List<MappedController> controllers;

    private SumoScenario(string path, SumoConfiguration configuration, SumoOptions options, SumoInputLog log)
    {
        Version = SumoVersionDetection.For(options.Version, configuration.Files.Prepend(path));
        var defaults = new SumoDefaults(Version.Number).With(configuration.Options);
        var (coverage, occupancy) = (new CoverageCheck(), new Occupancy(options.Occupancy));
        programmes = new ProgrammeStore(configuration.Begin ?? 0) { SwitchesAtBegin = defaults.SwitchesAtBegin };
        var roads = NetReader.Read(configuration.Net, log, coverage, programmes.Read);
        roads.Penalties = defaults.Penalties;
        programmes.AddRailwaySignals(roads.Links.Select(link => link.Signal?.Controller).OfType<string>());
        var demand = new SumoDemandReader(roads, configuration, defaults, occupancy);
        ReadAdditionsAndRoutes(configuration, demand, coverage, log);
        coverage.Warn(log);
        if (demand.Walks.Count > 0)
        {
            CoverageCheck.CheckPeopleOptions(configuration.Options.All, log);
        }

        occupancy.WarnOfUnknownNames(log);

        var period = Period.Choose(configuration, demand.Records.ConvertAll(record => record.Departures), log);
        var walkers = Pedestrians.AtSignals(demand.Walks, period, configuration.Scale, roads, log);
        controllers = MappedControllers.Of(roads, programmes.RunningUntil(period.End), walkers, log);
        var journeys = Journeys.Of(demand.Records, period, configuration.Scale, roads, log);
        var network = new SumoNetworkMapping(roads, controllers, journeys, log).Network with
        {
            Name = Path.GetFileName(path).Split('.')[0],
            LeftHand = roads.LeftHand,
            Period = period.Length,
        };
        RequireSound(network, path, log);
        if (network.Trips < 1)
        {
            log.Notes.Add("There is less than one trip by motor vehicle an hour, so a trip has no mean delay.");
        }

        var existing = new Timing([.. controllers.Select(controller => controller.TimingOf(controller.Programme))]);
        configuration = configuration with { Included = log.Included, HasOpenFlows = demand.HasOpenFlows };
        var runnable = demand.Places.HasJunctionDistricts ? configuration.WithJunctionDistricts() : configuration;
        Simulator = new Simulator(ScenarioFiles.Of(runnable), period);

        // Our own simulation has nobody on foot, so it would let turners through a crowded crossing.
        var vehicles = walkers.Count > 0
            ? null
            : new TripMapping(demand.Records, journeys, period, configuration.Scale).For(network, defaults);
        var sumoRunner = new Lazy<SumoPlanRunner>(() => new SumoPlanRunner(Simulator, roads, controllers, network));
        Simulate runSumo = (timing, seed, stop) => sumoRunner.Value.Run(SignalsFor(timing), seed, stop);
        var lanes = RoadMapping.For(network, roads, controllers);
        var switches =
            vehicles is null ? [] : ProgrammeSwitchMapping.Of(programmes.TimelinesUntil(period.End), controllers);
        Scenario = new Scenario(network, existing)
        {
            Roads = lanes,
            Vehicles = vehicles,
            Schedule = switches.Count > 0 ? new SwitchSchedule(period.Begin, period.End, switches) : null,
            Backdrop = [.. roads.StreetLines],
            ExternalSimulator = new ExternalSimulator(network, runSumo) { Roads = lanes, Vehicles = vehicles },
        };
        (Warnings, Notes) = (log.Warnings, [.. log.Notes]);
        Files = [.. configuration.Files.Prepend(path).Distinct()];
    }

    /// <summary>The signalled junctions with their traffic, and the timing that they run.</summary>
    /// <remarks>
    /// It has all roads, and SUMO as its external simulator. It has the vehicles too, unless there are none, people
    /// cross at its signals, or there is more traffic than <see cref="Limits.SimulatedSeconds"/>.
    /// </remarks>
    public Scenario Scenario { get; }

    /// <summary>One sentence for each thing that was ignored or assumed, with the reason.</summary>
    public ValueList<string> Warnings { get; }

    /// <summary>One sentence for each routine fact about how it was read, on which nobody needs to act.</summary>
    public ValueList<string> Notes { get; }

    /// <summary>The version of SUMO whose defaults it was read with.</summary>
    public SumoVersion Version { get; }

    /// <summary>The path of every file of the scenario.</summary>
    public ValueList<string> Files { get; }

    internal Simulator Simulator { get; }

    /// <summary>Whether a file is a configuration, going by its name or else its content. Any name will do.</summary>
    public static bool IsConfiguration(string path) => SumoConfiguration.IsConfiguration(path);

    /// <summary>Reads a scenario. Any of its files may be gzipped.</summary>
    /// <param name="path">A <c>.sumocfg</c> or a <c>.net.xml</c>.</param>
    /// <param name="options">The traffic, period and occupancy, where they are not the configuration's.</param>
    /// <exception cref="InputException">A file is missing or faulty, or the period is empty.</exception>
    public static SumoScenario Read(string path, SumoOptions? options = null)
    {
        options ??= new SumoOptions();
        var log = new SumoInputLog();
        var own = IsConfiguration(path) ? SumoConfiguration.Read(path, log) : new SumoConfiguration(path);
        var configuration = own.With(options);
        var period = new Period(configuration.Begin ?? 0, configuration.End ?? double.PositiveInfinity);
        return period.Length >= 1
            ? new SumoScenario(path, configuration, options, log)
            : throw InputFile.Refusal(path, $"The period {period} is empty.", "Give an end later than the begin.");
    }

    /// <summary>
    /// Reads a file of programmes, or of offsets alone, as the timing of the controllers that it names.
    /// </summary>
    /// <exception cref="InputException">It is faulty, or shows what this scenario's signal groups cannot.</exception>
    public Loaded<Timing> ReadSignals(string path) => SignalsReader.Read(path, programmes, controllers);

    /// <summary>
    /// Writes a timing as an additional file, which SUMO loads with <c>-a</c> after the scenario's own.
    /// </summary>
    /// <remarks>
    /// Controllers that are locked, or that the timing lacks, are left out and so keep their programmes.
    /// </remarks>
    /// <param name="timing">A timing that passes <see cref="SafetyCheck"/>.</param>
    /// <param name="output">It stays open.</param>
    /// <exception cref="ArgumentException">The timing gives green to links that SUMO does not let share it.</exception>
    public void WriteSignals(Timing timing, Stream output)
    {
        var name = programmes.UnusedName();
        var written =
            from controller in controllers
            where !controller.Controller.Locked
            join timed in timing.Controllers on controller.Id equals timed.Controller
            select controller.ProgrammeFor(timed, name);
        SignalsFile.Write([.. written.OfType<Programme>()], output);
    }

    internal byte[] SignalsFor(Timing timing)
    {
        using var written = new MemoryStream();
        WriteSignals(timing, written);
        return written.ToArray();
    }

    private static void RequireSound(Network network, string path, SumoInputLog log)
    {
        foreach (var fault in NetworkCheck.Faults(network))
        {
            log.Fault(
                new Place(path, null),
                fault.Problem,
                "Check the scenario for a number that is far too large or small.");
        }

        log.ThrowIfFaulty();
    }

    private void ReadAdditionsAndRoutes(
        SumoConfiguration configuration, SumoDemandReader demand, CoverageCheck coverage, SumoInputLog log)
    {
        // SUMO takes only traffic from a route file that it reads bit by bit. Any other it loads as an addition.
        var additions = configuration.Additionals.Select(file => (File: file, IsStreamed: false));
        var routes = configuration.Routes.Select(file => (File: file, IsStreamed: configuration.StreamsRoutes));
        foreach (var (file, isStreamed) in additions.Concat(routes))
        {
            var order = new DepartureOrder();
            var root = XmlFile.Read(file, log, element => coverage.Filter(element, record =>
            {
                if (isStreamed && record.Name is "tlLogic" or "WAUT" or "wautJunction")
                {
                    record.Ignore(
                        $"<{record.Name}> in a route file, because SUMO ignores it too; move it to an additional file");
                }
                else if (!programmes.TryAdd(record))
                {
                    demand.Read(record, order);
                }
            }));
            if (root is { Name: "net" or "configuration" or "sumoConfiguration" })
            {
                root.Fault(
                    $"This is no file of routes or additions: it starts with <{root.Name}>.",
                    "Give a .rou.xml or .add.xml.");
            }

            if (isStreamed)
            {
                order.Warn(log);
            }
        }

        demand.ReadPostponed();
        log.ThrowIfFaulty();
    }
}
