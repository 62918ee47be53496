using System.Text;
using System.Text.RegularExpressions;
using Stagecraft.Formats;
using Stagecraft.Formats.Native;
using Stagecraft.Plans;
using Stagecraft.Workbench.Building;
using Stagecraft.Workflows;

namespace Stagecraft.Workbench.Saving;

/// <summary>The <c>plan.json</c> that the output folder held at the start, and the network saved with it.</summary>
internal sealed partial class PreviousSave
{
    private readonly Input input;

    /// <summary>What <c>network.yaml</c> holds, if its timing is the plan's. Only Save writes such a pair.</summary>
    private readonly Scenario? savedWith;

    private readonly bool isEditedByHand;

    private PreviousSave(string folder, Input input)
    {
        (this.input, PlanPath) = (input, Path.Join(folder, WorkSaver.PlanName));
        Plan = PlanText.Read(PlanPath);
        Files = new() { [PlanPath] = File.ReadAllBytes(PlanPath) };
        var networkPath = Path.Join(folder, WorkSaver.NetworkName);
        if (TryRead(networkPath) is { } stored && HasTimingOf(stored))
        {
            (savedWith, isEditedByHand) = (stored, !HoldsNothingElse(networkPath, stored));
            Files[networkPath] = File.ReadAllBytes(networkPath);
        }

        IsOpened = Plan.FitTo(input.Scenario).Timing == input.Timing && !HasOtherNetwork;
    }

    public string PlanPath { get; }

    public PlanText Plan { get; }

    /// <summary>The bytes at each path, as they were at the start.</summary>
    public Dictionary<string, byte[]> Files { get; }

    /// <summary>Whether the workbench wrote these files, and not another command.</summary>
    public bool IsOwn => savedWith is not null || HasTimingOf(input.Scenario);

    /// <summary>Whether the work starts with this very network and plan, so that there is nothing to offer.</summary>
    public bool IsOpened { get; }

    /// <summary>The saved network's blueprint, if that is an edited copy of a built input; otherwise null.</summary>
    public Blueprint? Blueprint => HasOtherNetwork && BlueprintRecovery.BlueprintOf(input.Scenario.Network) is not null
        ? BlueprintRecovery.BlueprintOf(savedWith!.Network)
        : null;

    private bool HasOtherNetwork => savedWith is not null && savedWith.Network != input.Scenario.Network;

    /// <summary>Null if the folder has no plan.</summary>
    /// <exception cref="InputException">Its plan cannot be read.</exception>
    public static PreviousSave? In(string folder, Input input) =>
        File.Exists(Path.Join(folder, WorkSaver.PlanName)) ? new(folder, input) : null;

    /// <summary>Whether writing a native file again would lose nothing, such as a comment.</summary>
    public static bool HoldsNothingElse(string path, Scenario scenario)
    {
        using var written = new MemoryStream();
        NativeFile.WriterFor(path)?.Invoke(scenario, written);
        return WithoutVersion(written.ToArray()) == WithoutVersion(File.ReadAllBytes(path));

        static string WithoutVersion(byte[] file) =>
            Version().Replace(Encoding.UTF8.GetString(file).Replace("\r\n", "\n"), "", count: 1);
    }

    /// <summary>Whether these files hold something that would be gone once some work is saved over them.</summary>
    public bool WouldBeLostTo(WorkspaceState work)
    {
        var isNetworkKept = !HasOtherNetwork || (work.ContinuesSavedPlan && Blueprint is not null);
        var isPlanKept = IsOpened
            || work.ContinuesSavedPlan
            || HasTimingOf(input.Scenario)
            || work.Plans.Select(plan => plan.Text).Append(PlanText.Of(work.Timing)).Contains(Plan);
        return isEditedByHand || !isNetworkKept || !isPlanKept;
    }

    private static Scenario? TryRead(string path)
    {
        try
        {
            return NativeFile.Read(path).Value;
        }
        catch (InputException)
        {
            return null;
        }
    }

    [GeneratedRegex(@"formatVersion""?: \d+")]
    private static partial Regex Version();

    private bool HasTimingOf(Scenario scenario) => Plan.TimingFor(scenario.Network) == scenario.Existing;
}
