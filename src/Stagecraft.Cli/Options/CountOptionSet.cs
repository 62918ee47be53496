using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using Stagecraft.Formats;
using Stagecraft.Formats.Counts;

namespace Stagecraft.Cli.Options;

/// <summary>The options that take the flows from files of turning counts.</summary>
internal sealed class CountOptionSet
{
    private readonly Option<string[]> files = new("--counts")
    {
        Description = "Turning counts to take the flows from, as .csv, .txt, .xls or .xlsx.",
        HelpName = "FILE...",
        Arity = ArgumentArity.OneOrMore,
        AllowMultipleArgumentsPerToken = true,
    };

    private readonly Option<CountPeriod?> period = new("--period")
    {
        Description = "The part of the counts to use, as 16:30-17:30. Their peak hour by default.",
        HelpName = "FROM-TO",
        CustomParser = Period,
    };

    private readonly Option<CountPeriod?> peakWithin = new("--peak-within")
    {
        Description = "Look for the peak hour only in this part of the day, as 06:00-10:00.",
        HelpName = "FROM-TO",
        CustomParser = Period,
    };

    private readonly Option<DateOnly?> date = new("--date")
    {
        Description = "The day of the counts to use, as 2025-03-14. The busiest by default.",
        HelpName = "DATE",
        CustomParser = Date,
    };

    private readonly Option<double?> factor = new("--phf")
    {
        Description = "The peak hour factor to divide the counts by. Each junction's own by default.",
        HelpName = "FACTOR",
        CustomParser = Factor,
    };

    private readonly Option<CountMatch[]?> matches = new("--match")
    {
        Description = "Match a counted junction, as \"Site 4=12\", or a direction, as NB=12.NE. May be repeated.",
        HelpName = "COUNTED=ID",
        Arity = ArgumentArity.OneOrMore,
        CustomParser = Matches,
    };

    public IEnumerable<Option> Options => [files, period, peakWithin, date, factor, matches];

    /// <summary>What was asked for, or null if there are no counts.</summary>
    public CountOptions? ValuesIn(ParseResult parsed)
    {
        if (parsed.GetValue(files) is not { Length: > 0 } paths)
        {
            return Options.FirstOrDefault(option => parsed.GetResult(option) is not null) is { } stray
                ? throw new UsageException($"{stray.Name} is for turning counts. Give their files with --counts.")
                : null;
        }

        if (parsed.GetValue(period) is not null && parsed.GetValue(peakWithin) is not null)
        {
            throw new UsageException("--period leaves no peak hour to look for. Give it or --peak-within, not both.");
        }

        return new CountOptions
        {
            Files = [.. paths],
            Period = parsed.GetValue(period),
            PeakWithin = parsed.GetValue(peakWithin),
            Date = parsed.GetValue(date),
            PeakHourFactor = parsed.GetValue(factor),
            Matches = [.. parsed.GetValue(matches) ?? []],
        };
    }

    // 17:30-16:30 is a slip more often than it is 23 hours.
    private static CountPeriod? Period(ArgumentResult given) => CountPeriod.Parse(given.Tokens[0].Value) switch
    {
        { } part when part.Start < part.End || part.End == TimeOnly.MinValue || IsOvernight(part) => part,
        _ => OptionValues.Refuse<CountPeriod?>(given, "a time of day and a later one, as 16:30-17:30"),
    };

    private static bool IsOvernight(CountPeriod part) =>
        part.Start > part.End && part.End - part.Start <= TimeSpan.FromHours(12);

    private static DateOnly? Date(ArgumentResult given) =>
        DateOnly.TryParseExact(given.Tokens[0].Value, "yyyy-M-d", CultureInfo.InvariantCulture, default, out var day)
        && day.Year is > 1950 and < 2200
            ? day
            : OptionValues.Refuse<DateOnly?>(given, "a year, month and day, as 2025-03-14");

    private static double? Factor(ArgumentResult given) => Quantity.Plain.Parse(given.Tokens[0].Value) switch
    {
        >= 0.25 and <= 1 and var number => number,
        _ => OptionValues.Refuse<double?>(given, "a number from 0.25 to 1"),
    };

    private static CountMatch[]? Matches(ArgumentResult given)
    {
        var found = new List<CountMatch>();
        foreach (var text in given.Tokens.Select(token => token.Value))
        {
            var sign = text.LastIndexOf('=');
            if (sign <= 0 || sign == text.Length - 1)
            {
                return OptionValues.Refuse<CountMatch[]>(given, "a name in the counts and an id, as \"Site 4=12\"");
            }

            found.Add(new CountMatch(text[..sign].Trim(), text[(sign + 1)..].Trim()));
        }

        return [.. found];
    }
}
