using Stagecraft.Building;
using Stagecraft.Editing;
using Stagecraft.Flow;
using Stagecraft.Formats;
using Stagecraft.Formats.Files;
using Stagecraft.Formats.Native;
using Stagecraft.Plans;
using Stagecraft.Reports;
using Stagecraft.Reports.Capacity;
using Stagecraft.Reports.Page;
using Outputs = System.Collections.Generic.List<(string Path, System.Action<System.IO.Stream> Content)>;

namespace Stagecraft.Workbench.Saving;

/// <summary>Turns work into files, and reads named plans back.</summary>
internal sealed class Archive
{
    private const string PlanName = "plan.json", PlansFolder = "plans";

    private readonly Input input;
    private readonly Shelf shelf;

    /// <summary>The input's files as they were read.</summary>
    private readonly RunRecord record;

    public Archive(Input input, string folder, Blueprint? blueprint)
    {
        (this.input, record) = (input, new RunRecord(Command: null, RecordedFile.All(input.Files)));
        var ownFile = blueprint is not null && HoldsNothingElse(input) ? input.Path : null;

        // A plan that was saved here, and opened to go on from, is not an import.
        var own = input.Files.Where(file =>
            file == input.Path ? ownFile is not null : RealPath.Same(file, Path.Join(folder, PlanName))).ToList();
        shelf = new Shelf(folder, ownFile, [.. input.Files.Except(own)]);
        own.ForEach(shelf.Remember);
    }

    public string Folder => shelf.Folder;

    /// <summary>Where saving puts the network.</summary>
    public string NetworkFile => NetworkFileIn(Folder);

    public bool IsSumo => input.Sumo is not null;

    public bool IsUtdf => input.Utdf is not null;

    /// <summary>The named plans of the output folder, and a warning for each that cannot be used.</summary>
    public (ValueList<NamedPlan> Plans, List<string> Warnings) ReadPlans()
    {
        var (folder, plans, warnings) = (Path.Join(Folder, PlansFolder), new List<NamedPlan>(), new List<string>());
        var paths = Directory.Exists(folder) ? Directory.GetFiles(folder, "*.json") : [];
        foreach (var path in paths.Where(path => RealPath.IsWithin(path, Folder)).Order(StringComparer.Ordinal))
        {
            try
            {
                var planned = input.WithPlan(path);
                planned.RequireSafe(path);
                var timing = FirstTiming.Complete(input.Scenario.Network, planned.Timing);
                plans.Add(new(Uri.UnescapeDataString(Path.GetFileNameWithoutExtension(path)), timing));
                shelf.Remember(path);
            }
            catch (InputException unusable)
            {
                warnings.Add($"A saved plan is left out. {unusable.Faults[0]}");
            }
        }

        return ([.. plans], warnings);
    }

    /// <summary>Returns the paths that were written.</summary>
    public List<string> Write(Work work, SaveRequest request)
    {
        RequireSafe(work);
        var folder = shelf.Subfolder(request.Folder);
        var files = request.Kind switch
        {
            SaveKind.Work => WorkFiles(work, folder, NetworkFileIn(folder)),
            SaveKind.Report => [(Path.Join(folder, "report.html"), stream => HtmlReport.Write(PageOf(work), stream))],
            SaveKind.Sumo => SumoFiles(work, folder),
            _ => input.Utdf is { } utdf
                ? [(Path.Join(folder, "utdf.csv"), stream => utdf.Write(work.Timing, stream))]
                : throw new RefusalException("UTDF is written as a copy of a UTDF input, and this input is not one."),
        };
        return shelf.Write(files, request.Overwrite);
    }

    /// <summary>Writes work that was not saved into a new folder, and returns that.</summary>
    public List<string> Rescue(Work work)
    {
        var folder = Enumerable.InfiniteSequence(1, 1).Select(number => shelf.Subfolder($"unsaved-{number}"))
            .First(path => !Path.Exists(path));
        var network = work.Blueprint is { } blueprint ? Recovery.Marked(blueprint) : work.Network;
        var marked = work with { Scenario = work.Scenario with { Network = network } };
        shelf.Write(WorkFiles(marked, folder, Path.Join(folder, "network.yaml")), overwrite: false);
        return [folder];
    }

    /// <summary>Whether writing the input again would lose nothing, such as a comment.</summary>
    private static bool HoldsNothingElse(Input input)
    {
        using var written = new MemoryStream();
        FileKinds.NativeWriter(input.Path)?.Invoke(input.Scenario, written);
        return input.Files.Count == 0 || written.ToArray().AsSpan().SequenceEqual(File.ReadAllBytes(input.Path));
    }

    /// <summary>Each edit was checked, but no plan is written on the strength of that alone.</summary>
    private static void RequireSafe(Work work)
    {
        var timings = work.Plans.Select(plan => plan.Timing).Prepend(work.Timing);
        var changed =
            timings.Select(timing => new Timing([.. timing.Controllers.Except(work.Scenario.Existing.Controllers)]));
        if (changed.SelectMany(timing => SafetyCheck.Breaches(work.Scenario, timing)).FirstOrDefault() is { } breach)
        {
            throw new EditException(breach);
        }
    }

    private static Outputs WorkFiles(Work work, string folder, string networkFile) =>
    [
        (networkFile, stream => FileKinds.NativeWriter(networkFile)!(new Scenario(work.Network, work.Timing), stream)),
        PlanAt(Path.Join(folder, PlanName), work.Timing),
        .. work.Plans.Select(plan =>
            PlanAt(Path.Join(folder, PlansFolder, $"{Uri.EscapeDataString(plan.Name)}.json"), plan.Timing)),
    ];

    private static (string, Action<Stream>) PlanAt(string path, Timing timing) =>
        (path, stream => PlanFile.Write(timing, stream));

    private string NetworkFileIn(string folder) =>
        RealPath.Same(folder, Folder) && shelf.OwnFile is { } own ? own : Path.Join(folder, "network.yaml");

    private Outputs SumoFiles(Work work, string folder)
    {
        if (input.Sumo is { } sumo)
        {
            return [(Path.Join(folder, "signals.add.xml"), stream => sumo.WriteSignals(work.Timing, stream))];
        }

        var retimed = new Input(input.Path, new Scenario(work.Network, work.Timing), Files: [], Warnings: []);
        return SumoStudy.Of(retimed, plan: null, CancellationToken.None).FilesAt(Path.Join(folder, "scenario.sumocfg"));
    }

    private ReportPage PageOf(Work work)
    {
        var study = Study.OfPlan(work.Scenario, work.Timing, ModelKind.Auto, new CorridorChoice(work.Network).Busiest);
        return new ReportPage(study with { Warnings = input.Warnings, Record = record });
    }
}
