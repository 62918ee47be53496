using System.CommandLine;
using Stagecraft.Formats.Counts;
using Stagecraft.Formats.Files;
using Stagecraft.Formats.Sumo;
using Stagecraft.Networks;
using Stagecraft.Reports;

namespace Stagecraft.Cli.Commands;

/// <summary>A command that reads a network, and answers in words or in JSON.</summary>
internal abstract class InputCommand : Command
{
    private readonly Argument<string> input = new("INPUT")
    {
        Description = "A native .yaml or .json network, a .sumocfg, a .net.xml with --routes, or a UTDF .csv.",
    };

    private readonly SumoOptionSet sumo = new();
    private readonly UtdfOptionSet utdf = new();
    private readonly CountOptionSet counts = new();
    private readonly Option<string?> plan = new("--plan") { HelpName = "FILE" };
    private readonly Option<bool> json = new("--json") { Description = "Print the result as one JSON object." };
    private string? lastLine;

    protected InputCommand(string name, string description, Terminal terminal)
        : base(name, description)
    {
        Terminal = terminal;
        Add(input);
        sumo.Options.Concat(utdf.Options).Concat(counts.Options).ToList().ForEach(Add);
        Add(json);
        SetAction(RunToLastLine);
    }

    protected Terminal Terminal { get; }

    /// <summary>Whether it runs the installed SUMO, whose defaults then hold whatever version is asked for.</summary>
    protected virtual bool RunsSumo => false;

    protected abstract int Run(ParseResult parsed);

    /// <summary>Says whose defaults were used. It follows the result, so that a refusal prints nothing.</summary>
    protected virtual void ShowSumoVersion(string sentence) => lastLine = sentence;

    protected void AcceptPlan(string description)
    {
        plan.Description = description;
        Add(plan);
    }

    protected string InputPath(ParseResult parsed) => parsed.GetRequiredValue(input);

    protected string? PlanPath(ParseResult parsed) => parsed.GetValue(plan);

    protected bool WantsJson(ParseResult parsed) => parsed.GetValue(json);

    /// <summary>Shows routine facts, and keeps them for the JSON and the report.</summary>
    protected Input Noted(Input read, ValueList<string> notes)
    {
        read = read with { Notes = [.. read.Notes, .. notes] };
        notes.ToList().ForEach(Terminal.Note);
        Terminal.AddToJson("notes", read.Notes);
        return read;
    }

    /// <summary>Reads the network, any counts and any plan, and shows their warnings.</summary>
    protected Input ReadInput(ParseResult parsed)
    {
        var network = InputPath(parsed);
        RefuseUnless(FileKind.Sumo, "a SUMO network", sumo.Options);
        RefuseUnless(FileKind.Utdf, "a UTDF file", utdf.Options);
        var counting = counts.ValuesIn(parsed);
        if (counting is not null && FileKinds.OfInput(network) is FileKind.Sumo)
        {
            throw new UsageException(
                "--counts is for a native or UTDF network. Give SUMO's traffic as routes, with --routes.");
        }

        var read = ReadNetwork(network, parsed);
        if (counting is not null)
        {
            read = WithCounts(read, counting);
        }

        if (PlanPath(parsed) is { } path)
        {
            read = read.WithPlan(path);
        }

        var imbalances = Imbalance.In(read.Scenario.Network);
        read = Noted(read with { Notes = [] }, [.. read.Notes, .. CountBalance.Notes(imbalances)]);
        var slips = InputWarnings.In(read.Scenario.Network, read.Timing, isFromSumo: read.Sumo is not null);
        read = read with { Warnings = [.. read.Warnings, .. CountBalance.Warnings(imbalances), .. slips] };
        Terminal.Warn(read.Warnings);
        return read;

        void RefuseUnless(FileKind kind, string name, IEnumerable<Option> options)
        {
            var given = options.FirstOrDefault(option => parsed.GetResult(option) is { Implicit: false });
            var actual = FileKinds.OfInput(network);
            if (given is not null && actual != kind && actual != FileKind.Unknown)
            {
                throw new UsageException($"{given.Name} is for {name}. Leave it out for this input.");
            }
        }
    }

    private int RunToLastLine(ParseResult parsed)
    {
        var exitCode = Run(parsed);
        if (lastLine is not null)
        {
            Terminal.Line(lastLine);
        }

        return exitCode;
    }

    private Input ReadNetwork(string path, ParseResult parsed)
    {
        var asked = sumo.ValuesIn(parsed);
        var read = Input.Read(path, RunsSumo ? asked with { Version = null } : asked, utdf.ValuesIn(parsed));
        if (read.Sumo is not { Version: var (number, source) } scenario)
        {
            return read;
        }

        Terminal.AddToJson("sumoVersion", new { Number = $"{number}", source });
        if (!WantsJson(parsed))
        {
            ShowSumoVersion($"{scenario.Version}");
        }

        var isOverruled = source == SumoVersionSource.Installed && asked.Version is { } other
            && (other.Major, other.Minor) != (number.Major, number.Minor);
        return isOverruled
            ? read with { Warnings = [.. read.Warnings, $"--sumo-version is ignored, because SUMO {number} is run."] }
            : read;
    }

    private static Input WithCounts(Input read, CountOptions options)
    {
        var counted = TurningCounts.Apply(read.Scenario.Network, options, out var peakHourFactors);
        var (network, warnings) = counted;
        read = read.WithFlows(network, peakHourFactors);
        return read with
        {
            Files = [.. read.Files, .. options.Files],
            Warnings = [.. read.Warnings, .. warnings],
            Notes = [.. read.Notes, .. counted.Notes],
        };
    }
}
