using System.CommandLine;
using Stagecraft.Search;

namespace Stagecraft.Cli.Options;

/// <summary>The command line options that steer CENEO and ENEO.</summary>
internal sealed class AnnealingOptionSet
{
    private readonly Option<int?> iterations = new("--iterations")
    {
        Description = "For ceneo and eneo: external iterations, one at each temperature. 24 by default.",
        HelpName = "N",
        CustomParser = given => OptionValues.Count(given, most: 1_000_000),
    };

    private readonly Option<int?> innerIterations = new("--inner-iterations")
    {
        Description = "For ceneo: combinations of sequences to try at each temperature. 5 by default.",
        HelpName = "N",
        CustomParser = given => OptionValues.Count(given, most: 1000),
    };

    private readonly Option<double?> cooling = new("--cooling")
    {
        Description = "For ceneo and eneo: the ratio of each temperature to the one before. 0.95 by default.",
        HelpName = "RATIO",
        CustomParser = OptionValues.Cooling,
    };

    public IEnumerable<Option> Options => [iterations, innerIterations, cooling];

    public Annealing ValuesIn(ParseResult parsed)
    {
        var usual = new Annealing();
        return new Annealing
        {
            Iterations = parsed.GetValue(iterations) ?? usual.Iterations,
            InnerIterations = parsed.GetValue(innerIterations) ?? usual.InnerIterations,
            Cooling = parsed.GetValue(cooling) ?? usual.Cooling,
        };
    }
}
