using System.Security.Cryptography;
using Stagecraft.Editing;
using Stagecraft.Formats;
using Stagecraft.Formats.Native;
using Stagecraft.Plans;
using Stagecraft.Reports;
using Stagecraft.Workbench.Building;
using Stagecraft.Workflows;

namespace Stagecraft.Workbench.Saving;

/// <summary>Turns work into files, and reads named plans back.</summary>
internal sealed class WorkSaver
{
    public const string PlanName = OutputNames.Plan, NetworkName = "network.yaml";

    private const string PlansFolder = "plans", DraftName = "draft.json";

    private readonly Input input;
    private readonly OutputStore store;
    private readonly PlanExports exports;

    /// <summary>The file name of each plan that was read, which a person may have chosen.</summary>
    private readonly Dictionary<string, string> planFileNames = [];

    /// <summary>The timing that each file holds which was exported here.</summary>
    private readonly Dictionary<string, Timing> exportedTimings = [];

    /// <summary>What an earlier run saved here; null once the first Save has replaced it.</summary>
    private PreviousSave? earlier;

    public WorkSaver(Input input, string folder, Blueprint? blueprint)
    {
        var record = RunRecord.Of(command: null, input.Files);
        (this.input, exports) = (input, new PlanExports(input, record));
        var isOwn = blueprint is not null
            && (input.Files.Count == 0 || PreviousSave.HoldsNothingElse(input.Path, input.Scenario));

        // A plan that was saved here, and opened to go on from, is not an import.
        var own = input.Files
            .Where(file => file == input.Path ? isOwn : RealPath.Same(file, Path.Join(folder, PlanName))).ToList();
        store = new OutputStore(folder, isOwn ? input.Path : null, [.. input.Files.Except(own)]);
        own.ForEach(store.Remember);
        Fingerprint = blueprint is null
            ? new(Path.GetFileName(input.Path), record.Files[0].Sha256)
            : FingerprintOf(input.Scenario);
    }

    public string Folder => store.Folder;

    /// <summary>Where saving puts the network.</summary>
    public string NetworkFile => NetworkFileIn(Folder);

    /// <summary>Where saving puts unconfirmed junctions, and named plans that no longer fit the network.</summary>
    public string DraftPath => Path.Join(Folder, DraftName);

    /// <summary>Of the input as it is on the disk.</summary>
    public InputFingerprint Fingerprint { get; private set; }

    public bool IsSumo => input.Sumo is not null;

    public bool IsUtdf => input.Utdf is not null;

    /// <summary>The named plans of the output folder, and a warning for each that cannot be read.</summary>
    public (ValueList<NamedPlan> Plans, List<string> Warnings) ReadPlans()
    {
        var (folder, plans, warnings) = (Path.Join(Folder, PlansFolder), new List<NamedPlan>(), new List<string>());
        var paths = Directory.Exists(folder) ? Directory.GetFiles(folder, "*.json") : [];
        foreach (var path in paths.Where(path => RealPath.IsWithin(path, Folder)).Order(StringComparer.Ordinal))
        {
            try
            {
                var name = Uri.UnescapeDataString(Path.GetFileNameWithoutExtension(path));
                var text = PlanText.Read(path);
                if (!planFileNames.TryAdd(name, Path.GetFileName(path)))
                {
                    throw new InputException(path, $"Another file holds a plan '{name}'.", "Rename one of them.");
                }

                plans.Add(new(name, text));
                store.Remember(path);
            }
            catch (InputException unusable)
            {
                warnings.Add($"A saved plan is left out. {unusable.Faults[0]}");
            }
        }

        return ([.. plans], warnings);
    }

    /// <summary>Lets Save replace an earlier one without asking. What that would lose is first copied.</summary>
    public void AllowReplacing(PreviousSave save)
    {
        earlier = save;
        foreach (var (path, content) in save.Files)
        {
            store.Remember(path, content);
        }
    }

    /// <summary>Lets Save replace or delete the draft without asking.</summary>
    public void AllowReplacingDraft(byte[] content) => store.Remember(DraftPath, content);

    public bool HasWritten(string path) => store.HasWritten(path);

    /// <summary>Returns what to tell the person.</summary>
    public List<string> Write(WorkspaceState work, SaveRequest request)
    {
        var folder = store.Subfolder(request.Folder);
        if (request.Kind == SaveKind.Work && work.Unconfirmed.Count > 0)
        {
            return
            [
                Wrote(store.Write([DraftOf(work, Fingerprint)], request.Overwrite)),
                $"This draft opens again with {input.Path}. The network and its plans are written once you have "
                    + $"confirmed the conflicts of {Wording.List(work.Unconfirmed)}.",
            ];
        }

        work.RequireConfirmed();
        RequireSafe(work);
        return request.Kind == SaveKind.Work
            ? Save(work, folder, request.Overwrite)
            : Export(work, request, folder);
    }

    /// <summary>Writes confirmed work that was not saved into a new folder, and returns that.</summary>
    public string WriteUnsaved(WorkspaceState work)
    {
        work.RequireConfirmed();
        var folder = store.NewSubfolder("unsaved");
        store.Write(WorkFiles(work, folder, Path.Join(folder, NetworkName)), overwrite: false);
        return folder;
    }

    private static string Wrote(List<string> paths) => $"Wrote {string.Join(", ", paths)}.";

    /// <summary>Checks the whole plan again before it is written, although each edit was checked.</summary>
    private static void RequireSafe(WorkspaceState work)
    {
        if (StoredPlanCheck.FirstBreach(work.Scenario, work.Timing) is { } breach)
        {
            throw new EditException(breach);
        }
    }

    private static bool Fits(NamedPlan plan, WorkspaceState work) => plan.Text.FitTo(work.Scenario).Timing is not null;

    private List<string> Save(WorkspaceState work, string folder, bool overwrite)
    {
        var (isUsualFolder, networkFile) = (RealPath.Same(folder, Folder), NetworkFileIn(folder));
        var fingerprint =
            networkFile == store.OwnFile ? FingerprintOf(new Scenario(work.Network, work.Timing)) : Fingerprint;
        var unfit = work.Plans.Where(plan => !Fits(plan, work)).ToList();
        var withoutFile = unfit.FindAll(plan => !HasFile(plan));
        var backup = isUsualFolder && earlier?.WouldBeLostTo(work) == true ? store.NewSubfolder("earlier") : null;

        var outdated = ExportsOutdatedBy(work, folder);
        var files = WorkFiles(work, folder, networkFile);
        files.AddRange(withoutFile.Count > 0 ? [DraftOf(work, fingerprint)] : []);
        var written = files.ConvertAll(file => file.Path);
        store.Write([.. backup is null ? [] : CopiesOf(earlier!, backup), .. files], overwrite);
        (Fingerprint, earlier) = (fingerprint, isUsualFolder ? null : earlier);
        if (withoutFile.Count == 0 && isUsualFolder && store.IsUnchanged(DraftPath))
        {
            File.Delete(DraftPath);
        }

        List<string> messages = [Wrote(written)];
        messages.AddRange(backup is null ? [] : [$"What was saved here before is now in {backup}."]);
        messages.AddRange(
            outdated is [] ? [] : [$"Export again, since an earlier plan is in {Wording.List(outdated)}."]);
        messages.AddRange(unfit.Select(plan =>
            $"The plan '{plan.Name}' does not fit this network. It stays unchanged in "
            + $"{(withoutFile.Contains(plan) ? DraftPath : PathOf(plan, Folder))}."));
        return messages;
    }

    /// <summary>The exports of a saved plan that this work replaces. They are reported, and not deleted.</summary>
    private List<string> ExportsOutdatedBy(WorkspaceState work, string folder)
    {
        using var plan = new MemoryStream();
        PlanFile.Write(work.Timing, plan);
        var path = Path.Join(folder, PlanName);
        var replacesPlan = File.Exists(path) && !File.ReadAllBytes(path).SequenceEqual(plan.ToArray());
        string[] names = [OutputNames.Report, OutputNames.Signals, OutputNames.Utdf, .. OutputNames.ExportFolders];
        return
        [
            .. from name in names
               let export = Path.Join(folder, name)
               where replacesPlan && Path.Exists(export) && exportedTimings.GetValueOrDefault(export) != work.Timing
               select export,
        ];
    }

    private List<string> Export(WorkspaceState work, SaveRequest request, string folder)
    {
        var written = store.Write(exports.FilesOf(work, request.Kind, folder), request.Overwrite);
        written.ForEach(path => exportedTimings[path] = work.Timing);
        return [Wrote(written)];
    }

    private static List<OutputFile> CopiesOf(PreviousSave save, string folder) =>
    [
        .. save.Files.Select(file =>
            new OutputFile(Path.Join(folder, Path.GetFileName(file.Key)), stream => stream.Write(file.Value))),
    ];

    private bool HasFile(NamedPlan plan) =>
        store.IsUnchanged(PathOf(plan, Folder)) && PlanText.Read(PathOf(plan, Folder)) == plan.Text;

    /// <summary>A built network is identified by what it holds, which counts given beside it change too.</summary>
    private InputFingerprint FingerprintOf(Scenario scenario)
    {
        using var written = new MemoryStream();
        NativeFile.WriteYaml(scenario, written);
        return new(Path.GetFileName(input.Path), Convert.ToHexStringLower(SHA256.HashData(written.ToArray())));
    }

    private OutputFile DraftOf(WorkspaceState work, InputFingerprint fingerprint) =>
        new(DraftPath, stream => DraftFile.Write(Draft.Of(work, fingerprint), stream));

    private List<OutputFile> WorkFiles(WorkspaceState work, string folder, string networkFile) =>
    [
        new(networkFile, stream => NativeFile.WriterFor(networkFile)!(new Scenario(work.Network, work.Timing), stream)),
        new(Path.Join(folder, PlanName), stream => PlanFile.Write(work.Timing, stream)),
        .. work.Plans.Where(plan => Fits(plan, work))
            .Select(plan => new OutputFile(PathOf(plan, folder), plan.Text.Write)),
    ];

    private string PathOf(NamedPlan plan, string folder) => Path.Join(
        folder, PlansFolder, planFileNames.GetValueOrDefault(plan.Name, $"{Uri.EscapeDataString(plan.Name)}.json"));

    private string NetworkFileIn(string folder) =>
        RealPath.Same(folder, Folder) && store.OwnFile is { } own ? own : Path.Join(folder, NetworkName);
}
