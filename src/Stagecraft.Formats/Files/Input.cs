using Stagecraft.Formats.Native;
using Stagecraft.Formats.Sumo;
using Stagecraft.Formats.Utdf;
using Stagecraft.Networks;
using Stagecraft.Plans;

namespace Stagecraft.Formats.Files;

/// <summary>What a command reads, in whichever format it came.</summary>
/// <param name="Path">The network's file, as the user gave it.</param>
/// <param name="Scenario">The network with its existing timing.</param>
/// <param name="Files">Every file that was read.</param>
/// <param name="Warnings">What the readers ignored or assumed.</param>
internal sealed record Input(string Path, Scenario Scenario, ValueList<string> Files, ValueList<string> Warnings)
{
    /// <summary>Routine facts of the reading, which need nothing done.</summary>
    public ValueList<string> Notes { get; init; } = [];

    /// <summary>The source, if it is SUMO's.</summary>
    public SumoScenario? Sumo { get; private init; }

    /// <summary>The source, if it is a UTDF file.</summary>
    public UtdfFile? Utdf { get; private init; }

    /// <summary>The timing to work on: that of the plan file, and the existing one wherever that has none.</summary>
    public Timing Timing { get; private init; } = Scenario.Existing;

    public static Input Read(string path, SumoOptions sumoOptions, UtdfOptions utdfOptions)
    {
        switch (FileKinds.OfInput(path))
        {
            case FileKind.Sumo:
                var sumo = SumoScenario.Read(path, sumoOptions);
                return new Input(path, sumo.Scenario, [path, .. sumo.Files], [.. sumo.Warnings])
                {
                    Sumo = sumo,
                    Notes = sumo.Notes,
                };
            case FileKind.Utdf:
                var utdf = UtdfFile.Read(path, utdfOptions);
                return new Input(path, utdf.Scenario, [path], utdf.Warnings) { Utdf = utdf };
            case FileKind.Unknown:
                throw Fault(path, "This kind of file is not read.", "Give a .yaml, .json, .sumocfg, .net.xml or .csv.");
            default:
                var native = NativeFile.Read(path);
                return new Input(path, native.Value, [path], native.Warnings);
        }
    }

    /// <summary>With counted flows. A UTDF source takes them into its records, and is read again from those.</summary>
    public Input WithFlows(Network counted, IReadOnlyDictionary<string, double> peakHourFactors) =>
        Utdf?.WithCounts(counted, peakHourFactors) is { } utdf
            ? new Input(Path, utdf.Scenario, Files, utdf.Warnings) { Utdf = utdf }
            : this with { Scenario = Scenario with { Network = counted } };

    public Input WithPlan(string path)
    {
        var plan = FileKinds.OfInput(path) switch
        {
            FileKind.Json or FileKind.Yaml => PlanFile.Read(path, Scenario.Network),
            FileKind.Sumo => Sumo?.ReadSignals(path)
                ?? throw Fault(path, "SUMO signals fit only a SUMO network.", "Give the plan as a plan.json."),
            FileKind.Utdf => Utdf?.ReadTiming(path)
                ?? throw Fault(path, "A UTDF timing fits only a UTDF network.", "Give the plan as a plan.json."),
            _ => throw Fault(path, "This kind of plan is not read.", "Give a plan.json, signals.add.xml or utdf.csv."),
        };
        var timing = plan.Value.Over(Scenario.Existing);
        List<string> warnings = [.. Warnings, .. plan.Warnings];

        // A plan need not have a locked controller, which keeps its timing anyway.
        var locked = Scenario.Network.Controllers.Where(one => one.Locked).Select(one => one.Id);
        var kept = timing.Controllers.Except(plan.Value.Controllers).Select(existing => existing.Controller)
            .Except(locked).ToList();
        if (kept.Count > 0)
        {
            warnings.Add($"The plan leaves out {Named(kept)}, so the existing timing runs there.");
        }

        return this with { Timing = timing, Files = [.. Files, path], Warnings = [.. warnings] };
    }

    /// <summary>For a plan that becomes the existing timing, whose faults later checks would tolerate.</summary>
    public void RequireSafe(string plan)
    {
        var changed = new Timing([.. Timing.Controllers.Except(Scenario.Existing.Controllers)]);
        var breaches = SafetyCheck.Breaches(Scenario, changed);
        if (breaches.Count > 0)
        {
            const string Remedy = "Only a safe plan can be put in.";
            throw new InputException([.. breaches.Select(breach => new InputFault(plan, null, $"{breach}", Remedy))]);
        }
    }

    /// <summary>A warning if the timing is not safe, for commands that measure it all the same.</summary>
    /// <param name="subject">What the warning calls the timing.</param>
    public string[] SafetyWarnings(string subject)
    {
        var breaches = SafetyCheck.Breaches(Scenario, Timing).Count;
        var counted = breaches == 1 ? "1 breach" : $"{breaches:N0} breaches";
        return breaches == 0 ? [] : [$"{subject} has {counted} of safety; see 'stagecraft check'."];
    }

    /// <summary>Names the controllers that have no timing, or is null if all have one.</summary>
    public string? Untimed()
    {
        var untimed = Scenario.Network.Controllers.Select(controller => controller.Id)
            .Except(Timing.Controllers.Select(timing => timing.Controller)).ToList();
        return untimed.Count == 0 ? null : Named(untimed);
    }

    public static InputException Fault(string path, string problem, string remedy) =>
        new([new InputFault(path, null, problem, remedy)]);

    private static string Named(List<string> controllers)
    {
        const int MostNamed = 5;
        var names = string.Join(", ", controllers.Take(MostNamed).Select(id => $"'{id}'"));
        var rest = controllers.Count > MostNamed ? $" and {controllers.Count - MostNamed:N0} more" : "";
        return $"{(controllers.Count == 1 ? "controller" : "controllers")} {names}{rest}";
    }
}
