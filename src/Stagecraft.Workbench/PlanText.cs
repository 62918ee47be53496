using System.Text;
using Stagecraft.Editing;
using Stagecraft.Formats;
using Stagecraft.Formats.Native;
using Stagecraft.Networks;
using Stagecraft.Plans;

namespace Stagecraft.Workbench;

/// <summary>
/// A plan as the text of its <c>plan.json</c>. Text stays as it is while the network changes, even if it then names
/// signal groups that are gone.
/// </summary>
internal sealed record PlanText(string Json)
{
    private const string Label = "plan";

    public static PlanText Of(Timing timing)
    {
        using var stream = new MemoryStream();
        PlanFile.Write(timing, stream);
        return new(Encoding.UTF8.GetString(stream.ToArray()));
    }

    /// <exception cref="InputException">The file cannot be read, or is not JSON.</exception>
    public static PlanText Read(string path)
    {
        var json = InputFile.ReadText(path);
        PlanDocument.Parse(json, path);
        return new(json);
    }

    public void Write(Stream stream) => stream.Write(Encoding.UTF8.GetBytes(Json));

    /// <summary>Just what it states; null if it is no plan for this network.</summary>
    public Timing? TimingFor(Network network) => TryRead(network).Timing;

    public StoredPlanCheck FitTo(Scenario scenario)
    {
        var (stated, fault) = TryRead(scenario.Network);
        if (stated is null)
        {
            return new(Timing: null, fault, Untimed: []);
        }

        var untimed = scenario.Network.Controllers.Select(controller => controller.Id)
            .Except(stated.Controllers.Select(timing => timing.Controller));
        return StoredPlanCheck.FirstBreach(scenario, stated) is { } breach
            ? new(Timing: null, $"{breach}", Untimed: [])
            : new(Completed(stated, scenario), Fault: null, [.. untimed]);
    }

    /// <summary>Its timing wherever that is still safe, and elsewhere today's or else Webster's.</summary>
    public Timing SafePartIn(Scenario scenario)
    {
        var fitting = PlanDocument.Parse(Json, Label).FittingPartFor(scenario.Network);
        return Completed(FirstTiming.Surviving(scenario.Network, fitting), scenario);
    }

    private static Timing Completed(Timing timing, Scenario scenario) =>
        FirstTiming.Complete(scenario.Network, timing.Over(scenario.Existing));

    private (Timing? Timing, string? Fault) TryRead(Network network)
    {
        var document = PlanDocument.Parse(Json, Label);
        try
        {
            return (document.TimingFor(network).Value, null);
        }
        catch (InputException unfit)
        {
            return (null, unfit.Faults[0].Problem);
        }
    }
}
