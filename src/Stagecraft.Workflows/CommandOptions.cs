using System.Globalization;
using System.Text.Json;
using Stagecraft.Flow;
using Stagecraft.Formats.Counts;
using Stagecraft.Formats.Sumo;
using Stagecraft.Formats.Utdf;
using Stagecraft.Plans;
using Stagecraft.Search;

namespace Stagecraft.Workflows;

/// <summary>One option of the <c>stagecraft</c> command.</summary>
/// <param name="Name">Such as <c>--seed</c>.</param>
/// <param name="Value">Not quoted; null for a switch.</param>
internal sealed record CommandOption(string Name, string? Value = null);

/// <summary>Spells options as the command takes them, in a fixed order and without those at their defaults.</summary>
internal static class CommandOptions
{
    public static List<CommandOption> Of(SumoOptions sumo)
    {
        var people = sumo.Occupancy.OrderBy(type => type.Key, StringComparer.Ordinal)
            .Select(type => $"{type.Key}={Text(type.Value)}");
        return
        [
            .. Listed("--routes", sumo.RouteFiles),
            .. Given("--begin", sumo.Begin),
            .. Given("--end", sumo.End),
            .. Listed("--occupancy", [.. people]),
            .. Given("--sumo-version", sumo.Version),
        ];
    }

    public static List<CommandOption> Of(UtdfOptions utdf) =>
    [
        .. Switch("--left-hand", utdf.LeftHand),
        .. Given("--file-locks", utdf.KeepLocks switch { true => "keep", false => "ignore", null => null }),
    ];

    public static List<CommandOption> Of(CountOptions counts) =>
    [
        .. counts.Files.Select(file => new CommandOption("--counts", file)),
        .. Given("--period", counts.Period),
        .. Given("--peak-within", counts.PeakWithin),
        .. Given("--date", counts.Date?.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture)),
        .. Given("--phf", counts.PeakHourFactor),
        .. counts.Matches.Select(match => new CommandOption("--match", $"{match.Counted}={match.Id}")),
    ];

    public static List<CommandOption> Of(ModelKind model) => [.. Changed("--model", model, ModelKind.Auto)];

    public static List<CommandOption> Of(ControlMode control) => [.. Changed("--control", control, ControlMode.Keep)];

    public static List<CommandOption> Of(EvaluateOptions evaluate) => [.. Of(evaluate.Model), .. Of(evaluate.Control)];

    /// <summary>The number of threads is left out, since it does not change the plan.</summary>
    public static List<CommandOption> Of(SearchOptions search)
    {
        var usual = new SearchOptions();
        var cycle = search.Cycle is var (shortest, longest)
            ? shortest == longest ? Text(shortest) : $"{shortest}..{longest}"
            : null;
        return
        [
            .. Changed("--method", search.Method, usual.Method),
            .. Of(search.Model),
            .. Changed("--objective", search.Objective, usual.Objective),
            .. Changed("--effort", EffortName(search.Effort), EffortName(usual.Effort)),
            .. Changed("--seed", search.Seed, usual.Seed),
            .. Changed("--vary", search.Vary, usual.Vary),
            .. Given("--cycle", cycle),
            .. Listed("--lock", search.Locked),
            .. Changed("--forbid", search.Forbidden, usual.Forbidden),
            .. Changed("--stop-penalty", search.StopPenalty, usual.StopPenalty),
            .. Changed("--pedestrian-weight", search.PedestrianWeight, usual.PedestrianWeight),
            .. Given("--max-saturation", search.MaxSaturation),
            .. Given("--time-limit", search.TimeLimit?.TotalSeconds),
            .. Switch("--no-rehearsal", !search.Rehearse),
            .. Changed("--refine", search.RefineRuns, usual.RefineRuns),
            .. Of(search.Annealing, search.Method),
        ];
    }

    public static List<CommandOption> Of(VerifyOptions verify) =>
    [
        .. Changed("--seeds", verify.Seeds, new VerifyOptions().Seeds),
        .. Given("--step", verify.Step),
        .. Of(verify.Control),
    ];

    /// <summary>The command refuses a setting that the method would ignore.</summary>
    private static List<CommandOption> Of(Annealing annealing, Method method)
    {
        var usual = new Annealing();
        var inner = method == Method.Ceneo ? annealing.InnerIterations : usual.InnerIterations;
        return method is not (Method.Ceneo or Method.Eneo) ? [] :
        [
            .. Changed("--iterations", annealing.Iterations, usual.Iterations),
            .. Changed("--inner-iterations", inner, usual.InnerIterations),
            .. Changed("--cooling", annealing.Cooling, usual.Cooling),
        ];
    }

    private static CommandOption[] Given(string name, object? value) => value is null ? [] : [new(name, Text(value))];

    private static CommandOption[] Changed(string name, object value, object usual) =>
        value.Equals(usual) ? [] : Given(name, value);

    private static CommandOption[] Listed(string name, ValueList<string> items) =>
        items.Count == 0 ? [] : [new(name, string.Join(',', items))];

    private static CommandOption[] Switch(string name, bool isOn) => isOn ? [new(name)] : [];

    private static string EffortName(double effort) => effort switch
    {
        0.1 => "quick",
        10 => "thorough",
        1000 => "overnight",
        _ => Text(effort),
    };

    private static string Text(object value) => value is Enum choices
        ? string.Join(',', $"{choices}".Split(", ").Select(JsonNamingPolicy.KebabCaseLower.ConvertName))
        : string.Create(CultureInfo.InvariantCulture, $"{value}");
}
