using System.Reflection;
using System.Runtime.CompilerServices;
using ArchUnitNET.Domain;
using ArchUnitNET.Domain.Dependencies;
using Stagecraft.Networks;
using Stagecraft.Plans;
using static Stagecraft.Cli.Tests.Architecture.SourceFolders;

namespace Stagecraft.Cli.Tests.Architecture;

public class ArchitectureTests
{
    /// <summary>A folder of the engine may use those of earlier layers, and no other of its own.</summary>
    private static readonly string[][] Layers =
    [
        ["Networks"], ["Demand", "Control"], ["Scenarios"], ["Safety", "Models"], ["Search"], ["Editing", "Generation"],
    ];

    [Fact]
    public void Every_type_has_a_known_file() => AssertNone(
        from type in Product.Types
        where type.FullName.StartsWith("Stagecraft.", StringComparison.Ordinal) && FileOf(type) is null
        select type.FullName);

    [Fact]
    public void The_engines_folders_use_only_earlier_layers() => AssertNone(
        from use in Uses
        where use.IsFrom("Stagecraft") && use.From.Split('/')[1] != use.To.Split('/')[1]
        where LayerOf(use.To) >= Math.Max(0, LayerOf(use.From))
        select use);

    [Fact]
    public void No_folder_uses_one_beside_it_that_uses_it_in_turn()
    {
        var links = Uses.Select(use => FoldersThatDiffer(use.From, use.To)).OfType<(string From, string To)>()
            .Distinct().ToLookup(link => link.From, link => link.To);

        AssertNone(
            from use in Uses
            let link = FoldersThatDiffer(use.From, use.To)
            where link is var (user, used) && ReachedFrom(used).Contains(user)
            select use);

        HashSet<string> ReachedFrom(string folder)
        {
            var (reached, pending) = (new HashSet<string>(), new Queue<string>([folder]));
            while (pending.TryDequeue(out var next))
            {
                links[next].Where(reached.Add).ToList().ForEach(pending.Enqueue);
            }

            return reached;
        }
    }

    [Fact]
    public void No_file_format_knows_another()
    {
        string[] formats =
            [.. ((string[])["Native", "Sumo", "Utdf", "Counts"]).Select(at => $"Stagecraft.Formats/{at}")];

        AssertNone(Uses.Where(use => formats.Any(one => use.IsFrom(one) && !use.IsOf(one)) && formats.Any(use.IsOf)));
    }

    [Fact]
    public void The_search_and_the_models_reach_each_kind_of_controller_only_through_its_seam() => AssertNone(
        from use in Uses
        where use.IsOf("Stagecraft/Control/Stages") || use.IsOf("Stagecraft/Control/Rings")
        where use.IsFrom("Stagecraft") && !use.IsFrom("Stagecraft/Control")
        where use.Target.Visibility != Visibility.Public
        select use);

    [Fact]
    public void The_search_never_asks_which_kind_of_controller_it_holds() => AssertNone(
        from call in CallsFrom("Stagecraft/Search")
        where call.TargetMember.Name is $"get_{nameof(Controller.HasRings)}()" or $"get_{nameof(SignalGroup.Phase)}()"
        select call.OriginMember.FullName);

    [Fact]
    public void The_safety_check_reads_public_records_and_calls_no_other_logic_of_the_engine()
    {
        var calls = CallsFrom("Stagecraft/Safety")
            .Where(call => FileOf(call.Target)?.Split('/') is ["Stagecraft", not "Safety", _, ..]).ToList();

        Assert.NotEmpty(calls);
        AssertNone(calls.Where(call => !IsPlainData(call.TargetMember)).Select(call => call.TargetMember.FullName));
    }

    [Fact]
    public void What_makes_plans_uses_only_the_safety_checks_verdict() => AssertNone(
        Uses.Where(use => use.IsOf("Stagecraft/Safety") && !use.IsFrom("Stagecraft/Safety")
            && use.Target.Visibility != Visibility.Public));

    [Fact]
    public void The_engine_uses_no_package_file_console_or_process()
    {
        var engine = typeof(Timing).Assembly;
        string[] banned = ["System.Console", "System.IO.File", "System.IO.Directory", "System.Diagnostics.Process"];

        AssertNone(engine.GetReferencedAssemblies().Where(used => used.Name!.Split('.')[0] != "System"));
        AssertNone(
            from type in Product.Types
            where type.Assembly.Name == engine.GetName().Name
            from used in type.Dependencies
            where banned.Any(name => used.Target.FullName.StartsWith(name, StringComparison.Ordinal))
            select $"{type.Name} uses {used.Target.Name}");
    }

    [Fact]
    public void Only_tests_and_benchmarks_see_another_assemblys_internals() => AssertNone(
        from assembly in Assemblies
        from friend in assembly.GetCustomAttributes<InternalsVisibleToAttribute>()
        where friend.AssemblyName.Split('.')[^1] is not ("Tests" or "Kernels" or "Benchmarks")
        select $"{assembly.GetName().Name} is open to {friend.AssemblyName}");

    private static void AssertNone<T>(IEnumerable<T> breaches)
    {
        var listed = string.Join('\n', breaches.Select(breach => $"{breach}").Distinct());
        Assert.True(listed.Length == 0, listed);
    }

    /// <summary>The files that lie in no folder, such as ValueList.cs, come before the first layer.</summary>
    private static int LayerOf(string file) => file.Split('/') is [_, var folder, _, ..]
        ? Layers.Index().Single(layer => layer.Item.Contains(folder)).Index
        : -1;

    /// <summary>
    /// The two folders, side by side, that hold two files. Null if one file's folder holds the other's.
    /// </summary>
    private static (string From, string To)? FoldersThatDiffer(string from, string to)
    {
        var (one, other) = (from.Split('/')[..^1], to.Split('/')[..^1]);
        var shared = one.AsSpan().CommonPrefixLength(other);
        return shared < one.Length && shared < other.Length
            ? (string.Join('/', one[..(shared + 1)]), string.Join('/', other[..(shared + 1)]))
            : null;
    }

    private static IEnumerable<MethodCallDependency> CallsFrom(string folder) => Product.Types
        .Where(type => FileOf(type)?.StartsWith($"{folder}/", StringComparison.Ordinal) == true)
        .SelectMany(type => type.Dependencies).OfType<MethodCallDependency>();

    private static bool IsPlainData(IMember member) =>
        member.Visibility == Visibility.Public
        && member.DeclaringType.Visibility == Visibility.Public
        && (member.Name.StartsWith("get_", StringComparison.Ordinal)
            || member.Name.Split('(')[0] is ".ctor" or "Deconstruct" or nameof(ControllerTiming.GreensOf));
}
