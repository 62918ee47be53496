using Stagecraft.Formats;
using Stagecraft.Formats.Native;
using Stagecraft.Formats.Sumo;
using Stagecraft.Formats.Utdf;
using Stagecraft.Plans;

namespace Stagecraft.Workflows;

/// <summary>What a workflow works on: a network in any format, with any counts and any plan. It is immutable.</summary>
public sealed class Input
{
    /// <summary>
    /// In a junction's name, this says that nobody has confirmed its conflicts. The workbench of version 0.1.0 wrote
    /// it. Reading such a network gives a warning, and the workbench asks for the confirmation.
    /// </summary>
    public const string UnconfirmedMark = "(conflicts not confirmed)";

    private readonly NetworkSource source;

    private Input(NetworkSource source, string? planPath, Loaded<Timing> plan)
    {
        (this.source, PlanPath) = (source, planPath);
        Timing = planPath is null ? Scenario.Existing : plan.Value.Over(Scenario.Existing);
        Files = planPath is null ? source.Files : [.. source.Files, planPath];
        var stranded = source.Files.Count == 0 ? [] : InputWarnings.OfTiming(Scenario.Network, Timing);
        Warnings = [.. source.Warnings, .. plan.Warnings, .. source.LikelyMistakes, .. stranded];
    }

    private Input(NetworkSource source)
        : this(source, planPath: null, new Loaded<Timing>(Timing.None, []))
    {
    }

    /// <summary>The network's file, as it was given.</summary>
    public string Path => source.Path;

    /// <summary>The network with its existing timing.</summary>
    public Scenario Scenario => source.Scenario;

    /// <summary>The timing to work on: that of the plan, and the existing one wherever that has none.</summary>
    public Timing Timing { get; }

    /// <summary>The plan's file, as it was given; null if there is none.</summary>
    public string? PlanPath { get; }

    /// <summary>The scenario's files, if it is SUMO's; otherwise null.</summary>
    public SumoScenario? Sumo => source.Sumo;

    /// <summary>The file with any counts put in, if it is UTDF; otherwise null.</summary>
    public UtdfFile? Utdf => source.Utdf;

    /// <summary>The path of every file that was read. No workflow overwrites them.</summary>
    public ValueList<string> Files { get; }

    /// <summary>One sentence for each thing that was ignored or assumed, or that looks like a mistake.</summary>
    public ValueList<string> Warnings { get; }

    /// <summary>Routine facts of the reading, such as the peak hour of the counts. They need nothing done.</summary>
    public ValueList<string> Notes => source.Notes;

    internal InputOptions Options => source.Options;

    /// <summary>Reads a network, whose format is told by its name. It may be gzipped.</summary>
    /// <param name="path">A native .yaml or .json file, a .sumocfg, a .net.xml, or a UTDF .csv.</param>
    /// <param name="options">Counts, and settings for its format.</param>
    /// <exception cref="InputException">A file is missing or faulty.</exception>
    /// <exception cref="WorkflowOptionsException">An option is not for this format.</exception>
    public static Input Read(string path, InputOptions? options = null)
    {
        using var culture = new InvariantCultureScope();
        return new(NetworkSource.Read(path, options ?? new InputOptions()));
    }

    /// <summary>A scenario that was built or changed in code. It has no files and no warnings.</summary>
    /// <param name="scenario">A sound network, with a timing that fits it.</param>
    /// <param name="path">What messages give as its file, which need not exist.</param>
    public static Input Of(Scenario scenario, string path = "network") => new(new NetworkSource(path, scenario));

    /// <summary>The same network with a plan to work on, in place of any earlier one. It need not be safe.</summary>
    /// <param name="path">A plan.json, or for input of that format a signals.add.xml or a utdf.csv.</param>
    /// <exception cref="InputException">The plan is missing or faulty, or does not fit the network.</exception>
    public Input WithPlan(string path)
    {
        using var culture = new InvariantCultureScope();
        const string GiveJson = "Give the plan as a plan.json.";
        var plan = FileKinds.OfInput(path) switch
        {
            FileKind.Native => PlanFile.Read(path, Scenario.Network),
            FileKind.Sumo => Sumo?.ReadSignals(path)
                ?? throw new InputException(path, "SUMO signals fit only a SUMO network.", GiveJson),
            FileKind.Utdf => Utdf?.ReadTiming(path)
                ?? throw new InputException(path, "A UTDF timing fits only a UTDF network.", GiveJson),
            _ => throw new InputException(
                path, "This kind of plan is not read.", "Give a plan.json, signals.add.xml or utdf.csv."),
        };
        var omissions = InputWarnings.OfOmissions(Scenario, plan.Value);
        return new(source, path, plan with { Warnings = [.. plan.Warnings, .. omissions] });
    }

    /// <summary>
    /// Refuses a plan that is not safe. Call it before a plan becomes the existing timing, whose flaws later checks
    /// would tolerate.
    /// </summary>
    /// <exception cref="InputException">It lists each breach at a controller that the plan changes.</exception>
    public void RequireSafePlan()
    {
        if (PlanPath is not { } plan)
        {
            return;
        }

        using var culture = new InvariantCultureScope();
        var changed = new Timing([.. Timing.Controllers.Except(Scenario.Existing.Controllers)]);
        var breaches = SafetyCheck.Breaches(Scenario, changed);
        if (breaches.Count > 0)
        {
            const string Remedy = "Only a safe plan can be put in.";
            throw new InputException([.. breaches.Select(breach => new InputFault(plan, null, $"{breach}", Remedy))]);
        }
    }

    /// <summary>A warning if <see cref="Timing"/> is not safe, for a caller that goes on all the same.</summary>
    /// <param name="subject">What the warning calls the timing, such as "The plan".</param>
    public ValueList<string> SafetyWarnings(string subject) => InputWarnings.OfBreaches(Scenario, Timing, subject);

    /// <summary>
    /// Names the controllers that <see cref="Timing"/> lacks, as in "controllers 'A', 'B'"; null if it has them all.
    /// </summary>
    public string? DescribeUntimed()
    {
        var untimed = Scenario.Network.Controllers.Select(controller => controller.Id)
            .Except(Timing.Controllers.Select(timing => timing.Controller)).ToList();
        return untimed.Count == 0 ? null : InputWarnings.NamesOf(untimed);
    }
}
