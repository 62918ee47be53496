using Stagecraft.Actuated;
using Stagecraft.Formats.Utdf.Records;
using Stagecraft.Formats.Utdf.Signals;
using Stagecraft.Networks;
using Stagecraft.Plans;

namespace Stagecraft.Formats.Utdf;

/// <summary>
/// A network in Synchro's Universal Traffic Data Format. It can be written again with another timing.
/// </summary>
public sealed class UtdfFile
{
    private readonly UtdfDocument document;
    private readonly UtdfOptions options;
    private readonly List<PhaseTable> tables;

    private UtdfFile(UtdfCells sheet, UtdfOptions options)
    {
        (document, this.options) = (new UtdfDocument(sheet), options);
        RequireSections(document);
        (Scenario, tables) = MapUsable(document, options);
        if (tables.Count == 0)
        {
            var none = new InputFault(sheet.Path, null, "No controller can be used.", "Give one its lanes and timing.");
            throw new InputException([.. document.Log.Unusable.Values, none]);
        }

        Warnings = document.Log.Warnings;
    }

    /// <summary>The junctions with their traffic, and the timing that they run.</summary>
    public Scenario Scenario { get; }

    /// <summary>One sentence for each kind of thing that was ignored or assumed, with the places.</summary>
    public ValueList<string> Warnings { get; }

    /// <summary>Reads a combined file, with commas, semicolons or tabs. It may be gzipped.</summary>
    /// <exception cref="InputException">It is missing or faulty.</exception>
    public static UtdfFile Read(string path, UtdfOptions? options = null) =>
        new(new UtdfCells(path), options ?? new UtdfOptions());

    /// <summary>Reads the timing of another UTDF file of the same network.</summary>
    /// <exception cref="InputException">
    /// It is faulty, has controllers or phases that this one lacks, or shortens a walk or a minimum green.
    /// </exception>
    public Loaded<Timing> ReadTiming(string path)
    {
        var (network, other) = (Scenario.Network, Read(path, new UtdfOptions { LeftHand = Scenario.Network.LeftHand }));
        var timing =
            new Timing([.. other.Scenario.Existing.Controllers.Select(each => each with { Protections = [] })]);
        ValueList<InputFault> faults =
        [
            .. TimingCheck.Faults(network, timing)
            .Select(fault => new InputFault(path, null, fault.Problem, fault.Remedy)),
            .. ShortenedSafetySettings.In(other.Scenario.Network, network, path),
        ];
        return faults.Count > 0
            ? throw new InputException(faults)
            : new(timing.WithProtections(network), [.. other.Warnings.Except(Warnings)]);
    }

    /// <summary>
    /// Writes the file as it was read, but for the timing records of the controllers whose timing differs. Those
    /// include our estimate of each phase's mean green, as its ActGreen.
    /// </summary>
    /// <param name="timing">A timing that passes <see cref="SafetyCheck"/>.</param>
    /// <param name="output">It stays open.</param>
    /// <exception cref="ArgumentException">The timing does not give each phase one green.</exception>
    public void Write(Timing timing, Stream output)
    {
        var (writer, index) = (new PhaseTimesWriter(document.Sheet), new NetworkIndex(Scenario.Network));
        var retimed = timing.Controllers.Except(Scenario.Existing.Controllers)
            .Join(tables, timed => timed.Controller, table => table.Controller, (timed, table) => (timed, table));
        var meanGreens = ActuatedModel.Evaluate(Scenario.Network, timing.Over(Scenario.Existing))
            .ToLookup(green => green.Controller);
        foreach (var (timed, table) in retimed)
        {
            writer.Put(timed, table, SignalRules.Of(index, timed.Controller));
            writer.PutMeanGreens(table, meanGreens[timed.Controller]);
        }

        writer.Write(output);
    }

    /// <summary>
    /// The file with counted volumes in place of its own. Its network is read from those records, so what it writes
    /// has just the figures of that network.
    /// </summary>
    /// <param name="counted">Its network, with new flows.</param>
    /// <param name="peakHourFactors">By the id of each counted movement, what its volume was divided by.</param>
    public UtdfFile WithCounts(Network counted, IReadOnlyDictionary<string, double> peakHourFactors)
    {
        var volumes = new VolumeWriter(document);
        volumes.PutVolumes(counted, peakHourFactors);
        var file = new UtdfFile(volumes.Sheet, options);
        volumes.PutLaneGroupFlows(file.Scenario.Network);
        return file;
    }

    /// <summary>Maps the document, and again without any controller that turns out to be unusable.</summary>
    private static (Scenario Scenario, List<PhaseTable> Tables) MapUsable(UtdfDocument document, UtdfOptions options)
    {
        var (name, aboutLayout) = (Path.GetFileName(document.Sheet.Path).Split('.')[0], document.Log.WarningCount);
        while (true)
        {
            var mapping = new UtdfNetworkMapping(document, options);
            if (mapping.Map(name) is { } scenario)
            {
                return (scenario, mapping.Tables);
            }

            document.Log.KeepWarnings(aboutLayout);
        }
    }

    private static void RequireSections(UtdfDocument document)
    {
        UtdfSection[] needed = [UtdfSection.Lanes, UtdfSection.Timeplans, UtdfSection.Phases];
        foreach (var section in needed.Where(section => document[section].Count == 0))
        {
            document.Log.Fault(
                null,
                $"The file has no records in [{section}].",
                "Give the combined UTDF file, with all its sections.");
        }

        if (document[UtdfSection.Timeplans].Count > Limits.Controllers)
        {
            document.Log.Fault(
                null,
                $"[Timeplans] has more than the limit of {Limits.Controllers} controllers.",
                "Export a part of the network.");
        }

        document.Log.ThrowIfFaulty();
        foreach (var section in new[] { UtdfSection.Nodes, UtdfSection.Links }.Where(
            section => document[section].Count == 0))
        {
            document.Log.Warn(
                $"The file has no [{section}], so it has no map, and signals may not be joined through bends");
        }
    }
}
