using Stagecraft.Formats;
using Stagecraft.Formats.Counts;
using Stagecraft.Formats.Native;
using Stagecraft.Formats.Sumo;
using Stagecraft.Formats.Utdf;
using Stagecraft.Networks;
using Stagecraft.Plans;

namespace Stagecraft.Workflows;

/// <summary>An <see cref="Input"/> without its plan. This is where a format's reader is chosen.</summary>
/// <param name="Path">The network's file, as it was given.</param>
/// <param name="Scenario">The network with any counts, and its existing timing.</param>
internal sealed record NetworkSource(string Path, Scenario Scenario)
{
    public InputOptions Options { get; private init; } = new();

    public SumoScenario? Sumo { get; private init; }

    public UtdfFile? Utdf { get; private init; }

    public ValueList<string> Files { get; private init; } = [];

    /// <summary>What the readers ignored or assumed.</summary>
    public ValueList<string> Warnings { get; private init; } = [];

    /// <summary>Warnings about a network that is valid, but is seldom what its author meant.</summary>
    public ValueList<string> LikelyMistakes { get; private init; } = [];

    public ValueList<string> Notes { get; private init; } = [];

    public static NetworkSource Read(string path, InputOptions options)
    {
        var kind = FileKinds.OfInput(path);
        if (kind == FileKind.Unknown)
        {
            throw new InputException(
                path, "This kind of file is not read.", "Give a .yaml, .json, .sumocfg, .net.xml or .csv.");
        }

        RefuseOptionsOfOtherFormats(kind, options);
        var source = kind switch
        {
            FileKind.Sumo => ReadSumo(path, options),
            FileKind.Utdf => Of(path, UtdfFile.Read(path, options.Utdf)),
            _ => ReadNative(path),
        };
        source = options.Counts is { } counts ? source.WithCounts(counts) : source;
        return source.WithLikelyMistakes() with { Options = options };
    }

    private static void RefuseOptionsOfOtherFormats(FileKind kind, InputOptions options)
    {
        if (kind != FileKind.Sumo && CommandOptions.Of(options.Sumo).FirstOrDefault() is { } forSumo)
        {
            throw new WorkflowOptionsException($"{forSumo.Name} is for a SUMO network. Leave it out for this input.");
        }

        if (kind != FileKind.Utdf && CommandOptions.Of(options.Utdf).FirstOrDefault() is { } forUtdf)
        {
            throw new WorkflowOptionsException($"{forUtdf.Name} is for a UTDF file. Leave it out for this input.");
        }

        if (kind == FileKind.Sumo && options.Counts is not null)
        {
            throw new WorkflowOptionsException(
                "--counts is for a native or UTDF network. Give SUMO's traffic as routes, with --routes.");
        }
    }

    private static NetworkSource ReadNative(string path)
    {
        var (scenario, warnings) = NativeFile.Read(path);
        return new(path, scenario) { Files = [path], Warnings = warnings };
    }

    private static NetworkSource ReadSumo(string path, InputOptions options)
    {
        var asked = options.Sumo;
        var sumo = SumoScenario.Read(path, options.UseInstalledSumo ? asked with { Version = null } : asked);
        var (used, source) = sumo.Version;
        var isOverruled = source == SumoVersionSource.Installed && asked.Version is { } other
            && (other.Major, other.Minor) != (used.Major, used.Minor);
        string[] overruled = isOverruled ? [$"--sumo-version is ignored, because SUMO {used} is run."] : [];
        return new(path, sumo.Scenario)
        {
            Sumo = sumo,
            Files = [path, .. sumo.Files],
            Warnings = [.. sumo.Warnings, .. overruled],
            Notes = sumo.Notes,
        };
    }

    private static NetworkSource Of(string path, UtdfFile utdf) =>
        new(path, utdf.Scenario) { Utdf = utdf, Files = [path], Warnings = utdf.Warnings };

    /// <summary>A UTDF file takes the counts into its records, and its network is read again from those.</summary>
    private NetworkSource WithCounts(CountOptions options)
    {
        var counted = TurningCounts.Apply(Scenario.Network, options, out var peakHourFactors);
        var source = Utdf is null
            ? this with { Scenario = Scenario with { Network = counted.Value } }
            : Of(Path, Utdf.WithCounts(counted.Value, peakHourFactors));
        return source with
        {
            Files = [.. source.Files, .. options.Files],
            Warnings = [.. source.Warnings, .. counted.Warnings],
            Notes = [.. source.Notes, .. counted.Notes],
        };
    }

    private NetworkSource WithLikelyMistakes()
    {
        var imbalances = Imbalance.In(Scenario.Network);
        var others = InputWarnings.OfNetwork(Scenario.Network, isFromSumo: Sumo is not null);
        return this with
        {
            LikelyMistakes = [.. CountBalance.Warnings(imbalances), .. others],
            Notes = [.. Notes, .. CountBalance.Notes(imbalances)],
        };
    }
}
