using System.Text.Json.Nodes;
using Stagecraft.Formats.Native.Reading;
using Stagecraft.Formats.Native.Syntax;
using Stagecraft.Formats.Native.Writing;
using Stagecraft.Networks;
using Stagecraft.Plans;

namespace Stagecraft.Formats.Native;

/// <summary><c>plan.json</c>: the timing of some or all of a network's controllers.</summary>
public static class PlanFile
{
    /// <summary>Reads a plan for a sound network. The timing fits the network, but need not be safe.</summary>
    /// <exception cref="InputException">The file cannot be used. The exception lists every fault.</exception>
    public static Loaded<Timing> Read(string path, Network network)
    {
        var log = new NativeInputLog(path);
        return Read(NativeDocument.Read(path, log), network, path, log);
    }

    /// <summary>The same for a file that is parsed already.</summary>
    internal static Loaded<Timing> Read(ValueNode document, Network network, string path, NativeInputLog log)
    {
        if (document.ValueOf("junctions") is not null)
        {
            throw InputFile.Refusal(path, "This is a network, not a plan.", "Give a plan.json.");
        }

        var controllers = log.Open(document, VersionedFormat.Plan)["controllers"].Required();
        return log.With(new TimingReader(network, new KnownIds(network), log).ReadPlan(controllers));
    }

    /// <summary>Writes a timing as JSON, always with the same bytes, and leaves the stream open.</summary>
    public static void Write(Timing timing, Stream stream)
    {
        var controllers = MappingBuilder.ListOf(timing.Controllers.Select(TimingWriter.InFull));
        JsonYamlWriter.WriteJson(
            new JsonObject { ["formatVersion"] = VersionedFormat.Plan.Version, ["controllers"] = controllers }, stream);
    }
}
