using System.Text.Json.Nodes;
using Stagecraft.Formats.Native.Demand;
using Stagecraft.Formats.Native.Reading;
using Stagecraft.Formats.Native.Syntax;
using Stagecraft.Formats.Native.Writing;
using Stagecraft.Networks;
using Stagecraft.Plans;

namespace Stagecraft.Formats.Native;

/// <summary>Stagecraft's own file of a network with its existing timing, in YAML or JSON.</summary>
/// <remarks>A sound scenario that is written and read again is equal to what it was.</remarks>
public static class NativeFile
{
    /// <summary>
    /// Reads a <c>.yaml</c>, <c>.yml</c> or <c>.json</c> file. Its network is sound, and its timing fits it.
    /// </summary>
    /// <exception cref="InputException">The file cannot be used. The exception lists every fault.</exception>
    public static Loaded<Scenario> Read(string path)
    {
        var log = new NativeInputLog(path);
        var document = NativeDocument.Read(path, log);
        if (IsPlan(document))
        {
            throw InputFile.Refusal(
                path, "This is a plan, not a network.", "Give the network that it is for, and this as its plan.");
        }

        var known = IdsIn(document, path);
        var top = log.Open(document, VersionedFormat.Network);
        var network = NativeDemandReader.Read(new NetworkReader(known).Read(top), top, known);
        log.Add(NetworkCheck.Faults(network));
        var existing = new TimingReader(network, known, log).Read(top["timing"]);
        var scenario = new Scenario(network, existing).WithControlOfStages();
        LongerYellowWarnings.Warnings(scenario).ToList().ForEach(log.Warn);
        return log.With(scenario);
    }

    /// <summary>Writes a sound scenario as YAML, without what is default, and leaves the stream open.</summary>
    public static void WriteYaml(Scenario scenario, Stream stream) =>
        JsonYamlWriter.WriteYaml(TreeOf(scenario), stream);

    /// <summary>Writes a sound scenario as JSON, without what is default, and leaves the stream open.</summary>
    public static void WriteJson(Scenario scenario, Stream stream) =>
        JsonYamlWriter.WriteJson(TreeOf(scenario), stream);

    /// <summary>
    /// <see cref="WriteYaml"/> or <see cref="WriteJson"/>, going by a file's name; null if that is no native file's.
    /// </summary>
    public static Action<Scenario, Stream>? WriterFor(string path) => Path.GetExtension(path).ToUpperInvariant() switch
    {
        ".YAML" or ".YML" => WriteYaml,
        ".JSON" => WriteJson,
        _ => null,
    };

    /// <summary>Parts refer to others further down, so a first reading only learns the ids.</summary>
    private static KnownIds IdsIn(ValueNode document, string path)
    {
        var top = new NativeInputLog(path).Open(document, VersionedFormat.Network);
        return new(new NetworkReader(new KnownIds(new Network())).Read(top));
    }

    /// <summary>Both files list <c>controllers</c>, but only a plan's items have a key <c>controller</c>.</summary>
    private static bool IsPlan(ValueNode document) =>
        document.ValueOf("junctions") is null
        && document.ValueOf("controllers") is ListNode { Items: [var first, ..] }
        && first.ValueOf("controller") is not null;

    private static JsonObject TreeOf(Scenario scenario)
    {
        var index = new NetworkIndex(scenario.Network);
        var timings = scenario.Existing.Controllers
            .Select(timing => TimingWriter.InBrief(timing, SignalRules.Of(index, timing.Controller)));
        return NetworkWriter.Write(scenario.Network).WithAny("timing", timings);
    }
}
