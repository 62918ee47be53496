using System.CommandLine;
using System.CommandLine.Parsing;
using Stagecraft.Formats;
using Stagecraft.Formats.Sumo;

namespace Stagecraft.Cli.Options;

/// <summary>The options that say how to read a SUMO scenario.</summary>
internal sealed class SumoOptionSet
{
    private const double MostPeople = 10_000;

    private readonly Option<string[]> routes = new("--routes")
    {
        Description = "SUMO route files that give the demand.",
        HelpName = "FILE,...",
        CustomParser = OptionValues.List,
    };

    private readonly Option<double?> begin = new("--begin")
    {
        Description = "When SUMO's traffic starts to count, as 25200 or 07:00:00. The configuration's by default.",
        HelpName = "TIME",
        CustomParser = Time,
    };

    private readonly Option<double?> end = new("--end")
    {
        Description = "When it stops counting. The configuration's by default, or else after an hour.",
        HelpName = "TIME",
        CustomParser = Time,
    };

    private readonly Option<Dictionary<string, double>?> occupancy = new("--occupancy")
    {
        Description = "People in each vehicle of a SUMO type or class, as bus=40,passenger=1.2. Weights their delay.",
        HelpName = "TYPE=N,...",
        Arity = ArgumentArity.OneOrMore,
        CustomParser = People,
    };

    private readonly Option<Version?> version = new("--sumo-version")
    {
        Description = "The SUMO whose defaults apply, as 1.27. By default the installed one, or else the files' own.",
        HelpName = "VERSION",
        CustomParser = given => Version.TryParse(given.Tokens[0].Value.TrimStart('v').Replace('_', '.'), out var number)
            ? number
            : OptionValues.Refuse<Version?>(given, "a version of SUMO, such as 1.15 or 1.27.1"),
    };

    public IEnumerable<Option> Options => [routes, begin, end, occupancy, version];

    public SumoOptions ValuesIn(ParseResult parsed) => new()
    {
        RouteFiles = [.. parsed.GetValue(routes) ?? []],
        Begin = parsed.GetValue(begin),
        End = parsed.GetValue(end),
        Occupancy = parsed.GetValue(occupancy) ?? [],
        Version = parsed.GetValue(version),
    };

    private static double? Time(ArgumentResult given) =>
        (SumoOptions.ParseTime(given.Tokens[0].Value) ?? Quantity.Time.Parse(given.Tokens[0].Value))
        is >= 0 and <= 1e12 and var time
            ? time
            : OptionValues.Refuse<double?>(given, "seconds from 0 up, or a time such as 07:30:00");

    private static Dictionary<string, double>? People(ArgumentResult given)
    {
        var people = new Dictionary<string, double>();
        foreach (var item in OptionValues.List(given))
        {
            if (item.Split('=', StringSplitOptions.TrimEntries) is not [{ Length: > 0 } name, var number]
                || Quantity.Plain.Parse(number) is not (> 0 and <= MostPeople and var count))
            {
                return OptionValues.Refuse<Dictionary<string, double>>(
                    given, $"types or classes with their people, above 0 and up to {MostPeople}, as bus=40,taxi=1.5");
            }

            people[name] = count;
        }

        return people;
    }
}
