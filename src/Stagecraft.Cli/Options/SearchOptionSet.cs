using System.CommandLine;
using Stagecraft.Flow;
using Stagecraft.Plans;
using Stagecraft.Search;

namespace Stagecraft.Cli.Options;

/// <summary>The command line options that steer a search.</summary>
internal sealed class SearchOptionSet
{
    private readonly AnnealingOptionSet annealing = new();

    private readonly Option<Method> method = new("--method")
    {
        Description = "The search: our own by default, the paper's two, TRANSYT's hill climb, or Webster's formulas.",
        HelpName = "auto|ceneo|eneo|hill-climb|webster",
        CustomParser = OptionValues.Named<Method>,
    };

    private readonly Option<Vary?> vary = new("--vary")
    {
        Description = "What may change: any of offsets, splits, cycle, order and stages. All by default.",
        HelpName = "WHAT,...",
        CustomParser = OptionValues.Varied,
    };

    private readonly Option<CycleRange?> cycle = new("--cycle")
    {
        Description = "The cycle, such as 90 or 60..120. " +
            "By default 30..120, or 60..150 for UTDF, widened to hold an existing cycle of up to 240.",
        HelpName = "SECONDS",
        CustomParser = OptionValues.Cycles,
    };

    private readonly Option<string[]> locked = new("--lock")
    {
        Description = "Controllers that keep their existing timing.",
        HelpName = "ID,...",
        CustomParser = OptionValues.List,
    };

    private readonly Option<Liberty[]> forbid = new("--forbid")
    {
        Description = $"Changes that the plan must not make: any of {OptionValues.NamesOf(OptionValues.Liberties)}.",
        HelpName = "WHAT,...",
        CustomParser = given => OptionValues.AnyOf(given, OptionValues.Liberties),
    };

    private readonly Option<double?> stopPenalty = new("--stop-penalty")
    {
        Description = "The delay that one stop is worth. 0 by default.",
        HelpName = "SECONDS",
        CustomParser = OptionValues.StopPenalty,
    };

    private readonly Option<double?> pedestrianWeight = new("--pedestrian-weight")
    {
        Description = "What a second of waiting at a crossing is worth, against one in a vehicle. 1 by default.",
        HelpName = "RATIO",
        CustomParser = OptionValues.PedestrianWeight,
    };

    private readonly Option<double?> maxSaturation = new("--max-saturation")
    {
        Description = "The highest ratio of flow to capacity allowed at a signal. No limit by default.",
        HelpName = "RATIO",
        CustomParser = OptionValues.MaxSaturation,
    };

    private readonly Option<double?> effort = new("--effort")
    {
        Description = "How hard the default search works: quick, normal, thorough, overnight, or a multiple of normal.",
        HelpName = "LEVEL",
        CustomParser = OptionValues.Effort,
    };

    private readonly Option<int?> seed = new("--seed")
    {
        Description = "Seeds the search's random choices. 1 by default.",
        HelpName = "N",
        CustomParser = OptionValues.Seed,
    };

    private readonly Option<int?> threads = new("--threads")
    {
        Description = "The most threads to use; it does not change the plan. All cores by default.",
        HelpName = "N",
        CustomParser = OptionValues.Threads,
    };

    private readonly Option<TimeSpan?> timeLimit = new("--time-limit")
    {
        Description = "Stop the search after this long, with the best plan so far.",
        HelpName = "SECONDS",
        CustomParser = OptionValues.TimeLimit,
    };

    private readonly Option<ModelKind> model = Model();

    private readonly Option<Objective> objective = new("--objective")
    {
        Description = "What to seek: the least delay, which is the default, or the greatest reserve capacity.",
        HelpName = "delay|capacity",
        CustomParser = OptionValues.Named<Objective>,
    };

    public IEnumerable<Option> Options =>
    [
        vary, cycle, locked, forbid, stopPenalty, pedestrianWeight, maxSaturation,
        effort, seed, threads, timeLimit, method, .. annealing.Options, model, objective,
    ];

    public static Option<ModelKind> Model() => new("--model")
    {
        Description =
            "The model: flow profiles by default, a mesoscopic simulation, the paper's cells, or each junction alone.",
        HelpName = "auto|meso|ctpdm|isolated",
        CustomParser = OptionValues.Named<ModelKind>,
    };

    public static Option<ControlMode> Control() => new("--control")
    {
        Description = "How controllers run: each as its own kind, which is the default, or with every green in full.",
        HelpName = "keep|fixed",
        CustomParser = OptionValues.Named<ControlMode>,
    };

    public SearchOptions ValuesIn(ParseResult parsed)
    {
        var usual = new SearchOptions();
        return new SearchOptions
        {
            Model = parsed.GetValue(model),
            Objective = parsed.GetValue(objective),
            Vary = parsed.GetValue(vary) ?? usual.Vary,
            Cycle = parsed.GetValue(cycle),
            Locked = [.. parsed.GetValue(locked) ?? []],
            Forbidden = (parsed.GetValue(forbid) ?? []).Aggregate(Liberty.None, (all, liberty) => all | liberty),
            StopPenalty = parsed.GetValue(stopPenalty) ?? usual.StopPenalty,
            PedestrianWeight = parsed.GetValue(pedestrianWeight) ?? usual.PedestrianWeight,
            MaxSaturation = parsed.GetValue(maxSaturation),
            Method = parsed.GetValue(method),
            Annealing = annealing.ValuesIn(parsed),
            Effort = parsed.GetValue(effort) ?? usual.Effort,
            Seed = parsed.GetValue(seed) ?? usual.Seed,
            Threads = parsed.GetValue(threads) ?? usual.Threads,
            TimeLimit = parsed.GetValue(timeLimit),
        };
    }
}
