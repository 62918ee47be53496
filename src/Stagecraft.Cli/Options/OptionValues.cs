using System.CommandLine.Parsing;
using System.Globalization;
using System.Text.Json;
using Stagecraft.Formats;
using Stagecraft.Networks;
using Stagecraft.Plans;
using Stagecraft.Reports;
using Stagecraft.Search;

namespace Stagecraft.Cli.Options;

/// <summary>Reads the values of options, and says what would be right where they are wrong.</summary>
internal static class OptionValues
{
    private static readonly Vary[] Variables =
        [Vary.Offsets, Vary.Splits, Vary.Cycle, Vary.Order, Vary.Stages, Vary.All];

    public static Liberty[] Liberties { get; } = [.. Enum.GetValues<Liberty>().Except([Liberty.None])];

    /// <summary>Items with commas between them. The option may also be repeated.</summary>
    public static string[] List(ArgumentResult given)
    {
        const StringSplitOptions Tidy = StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries;
        string[] items = [.. given.Tokens.SelectMany(token => token.Value.Split(',', Tidy))];
        return items.Length > 0 ? items : Refuse<string[]>(given, "one or more names with commas between them") ?? [];
    }

    /// <summary>One of an enumeration's values, by its name.</summary>
    public static T Named<T>(ArgumentResult given)
        where T : struct, Enum
    {
        var names = Array.ConvertAll(Enum.GetNames<T>(), JsonNamingPolicy.KebabCaseLower.ConvertName);
        var place = Array.FindIndex(
            names, name => name.Equals(given.Tokens[0].Value, StringComparison.OrdinalIgnoreCase));
        return place >= 0
            ? Enum.GetValues<T>()[place]
            : Refuse<T>(given, $"{string.Join(", ", names[..^1])} or {names[^1]}");
    }

    public static Vary? Varied(ArgumentResult given)
    {
        var names = given.Tokens[0].Value.Split(',', StringSplitOptions.TrimEntries);
        var varied = Array.ConvertAll(names, name =>
            Array.Find(Variables, variable => variable.ToString().Equals(name, StringComparison.OrdinalIgnoreCase)));
        return varied.Contains(default)
            ? Refuse<Vary?>(given, "any of offsets, splits, cycle, order and stages, with commas between them")
            : varied.Aggregate((all, variable) => all | variable);
    }

    public static CycleRange? Cycles(ArgumentResult given)
    {
        // In 1..2min, the unit is that of both ends.
        var texts = given.Tokens[0].Value.Split("..");
        var unit = Quantity.Split(texts[^1]).Unit;
        var ends = Array.ConvertAll(texts, text => WholeSeconds(Quantity.Split(text).Unit is "" ? text + unit : text));
        return ends.Length <= 2 && ends[0] >= 1 && ends[0] <= ends[^1] && ends[^1] <= Limits.PlannedCycle
            ? new CycleRange(ends[0]!.Value, ends[^1]!.Value)
            : Refuse<CycleRange?>(given, $"whole seconds from 1 to {Limits.PlannedCycle}, such as 90 or 60..120");
    }

    public static int? Seed(ArgumentResult given) =>
        WholeNumber(given.Tokens[0].Value) ?? Refuse<int?>(given, "a whole number of up to nine digits");

    public static Method[] Methods(ArgumentResult given) => AnyOf(given, Enum.GetValues<Method>());

    /// <summary>Some of these values of an enumeration, by their names.</summary>
    public static T[] AnyOf<T>(ArgumentResult given, T[] values)
        where T : struct, Enum
    {
        var known = values.ToDictionary(Wording.Name, StringComparer.OrdinalIgnoreCase);
        var names = List(given);
        return names.All(known.ContainsKey)
            ? [.. names.Select(name => known[name]).Distinct()]
            : Refuse<T[]>(given, $"any of {NamesOf(values)}, with commas between them") ?? [];
    }

    public static string NamesOf<T>(T[] values)
        where T : struct, Enum => string.Join(", ", values.Select(Wording.Name));

    public static string? Folder(ArgumentResult given) => string.IsNullOrWhiteSpace(given.Tokens[0].Value)
        ? Refuse<string>(given, "the name of a folder, or '.' for this one")
        : given.Tokens[0].Value;

    public static int? Threads(ArgumentResult given) => WholeNumber(given.Tokens[0].Value) is >= 1 and var threads
        ? threads
        : Refuse<int?>(given, "a whole number from 1 up");

    public static double? StopPenalty(ArgumentResult given) => Seconds(given) is >= 0 and <= 3600 and var seconds
        ? seconds
        : Refuse<double?>(given, "seconds from 0 to 3600");

    public static double? Step(ArgumentResult given) => Seconds(given) is >= 0.01 and <= 1 and var seconds
        ? seconds
        : Refuse<double?>(given, "seconds from 0.01 to 1");

    public static double? PedestrianWeight(ArgumentResult given) => Number(given) is >= 0 and <= 100 and var ratio
        ? ratio
        : Refuse<double?>(given, "a ratio from 0 to 100, such as 2");

    public static double? MaxSaturation(ArgumentResult given) => Number(given) is > 0 and <= 10 and var ratio
        ? ratio
        : Refuse<double?>(given, "a ratio above 0 and up to 10, such as 0.9");

    public static double? Effort(ArgumentResult given) => given.Tokens[0].Value.ToUpperInvariant() switch
    {
        "QUICK" => 0.1,
        "NORMAL" => 1,
        "THOROUGH" => 10,
        "OVERNIGHT" => 1000,
        _ when Number(given) is >= 0.01 and <= 10_000 and var times => times,
        _ => Refuse<double?>(given, "quick, normal, thorough, overnight, or a multiple of normal from 0.01 to 10000"),
    };

    public static double? Cooling(ArgumentResult given) => Number(given) is > 0 and <= 1 and var ratio
        ? ratio
        : Refuse<double?>(given, "a ratio above 0 and up to 1, such as 0.99");

    public static int? Count(ArgumentResult given, int most) =>
        WholeNumber(given.Tokens[0].Value) is >= 1 and var count && count <= most
            ? count
            : Refuse<int?>(given, $"a whole number from 1 to {most}");

    public static TimeSpan? TimeLimit(ArgumentResult given) => Seconds(given) is > 0 and <= 1_000_000 and var seconds
        ? TimeSpan.FromSeconds(seconds)
        : Refuse<TimeSpan?>(given, "seconds above 0 and up to 1000000, such as 30 or 0.5");

    private static int? WholeNumber(string text) =>
        int.TryParse(text, CultureInfo.InvariantCulture, out var value) ? value : null;

    private static int? WholeSeconds(string text) =>
        Quantity.Time.Parse(text) is >= 0 and <= int.MaxValue and var seconds && double.IsInteger(seconds)
            ? (int)seconds
            : null;

    private static double? Seconds(ArgumentResult given) => Quantity.Time.Parse(given.Tokens[0].Value);

    private static double? Number(ArgumentResult given) => Quantity.Plain.Parse(given.Tokens[0].Value);

    public static T? Refuse<T>(ArgumentResult given, string wanted)
    {
        var option = ((OptionResult)given.Parent!).Option.Name;
        var values = string.Join(',', given.Tokens.Select(token => token.Value));
        given.AddError($"{option} cannot be '{values}'. Give {wanted}.");
        return default;
    }
}
