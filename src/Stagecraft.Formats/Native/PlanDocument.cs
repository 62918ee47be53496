using Stagecraft.Formats.Native.Reading;
using Stagecraft.Formats.Native.Syntax;
using Stagecraft.Networks;
using Stagecraft.Plans;

namespace Stagecraft.Formats.Native;

/// <summary>The text of a <c>plan.json</c> that is valid JSON, but is not yet matched to a network.</summary>
public sealed class PlanDocument
{
    private readonly ValueNode document;
    private readonly string name;

    private PlanDocument(ValueNode document, string name) => (this.document, this.name) = (document, name);

    /// <summary>Checks the syntax alone.</summary>
    /// <param name="json">The text.</param>
    /// <param name="name">What faults give as its file.</param>
    /// <exception cref="InputException">The text is not JSON.</exception>
    public static PlanDocument Parse(string json, string name) => new(JsonParser.Parse(name, json), name);

    /// <summary>The timing that it states for a sound network. That fits the network, but need not be safe.</summary>
    /// <exception cref="InputException">It is no plan for this network. The exception lists every fault.</exception>
    public Loaded<Timing> TimingFor(Network network) =>
        PlanFile.Read(document, network, name, new NativeInputLog(name));

    /// <summary>The timing of just those controllers whose entries fit a network, which may be none.</summary>
    public Timing FittingPartFor(Network network)
    {
        var entries = (document.ValueOf("controllers") as ListNode)?.Items ?? [];
        var fitting = entries.SelectMany(entry => ReadAlone(entry, network).Controllers);
        return new Timing([.. fitting.DistinctBy(timing => timing.Controller)]);
    }

    private Timing ReadAlone(ValueNode controller, Network network)
    {
        var version = document.ValueOf("formatVersion") ?? new BlankNode(1);
        var alone =
            new MapNode(1, [new MapEntry(1, "formatVersion", version), new MapEntry(1, "controllers", controller)]);
        try
        {
            return new PlanDocument(alone, name).TimingFor(network).Value;
        }
        catch (InputException)
        {
            return Timing.None;
        }
    }
}
