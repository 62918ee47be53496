using Stagecraft.Demand;
using Stagecraft.Formats.Counts.Matching;
using Stagecraft.Formats.Counts.Peaks;
using Stagecraft.Networks;

namespace Stagecraft.Formats.Counts;

/// <summary>Takes a network's flows from files of turning counts.</summary>
public static class TurningCounts
{
    /// <summary>
    /// The network with each counted turn at its volume divided by its junction's peak hour factor. The notes say
    /// which period was chosen and what was matched. The warnings say what was not, and what the period lacks.
    /// </summary>
    /// <param name="network">A sound network.</param>
    /// <param name="options">The files, and how to use them.</param>
    /// <exception cref="InputException">A file cannot be used, or nothing in the files fits the network.</exception>
    public static Loaded<Network> Apply(Network network, CountOptions options) => Apply(network, options, out _);

    /// <summary>The same, with the peak hour factor of each counted movement, by its id.</summary>
    public static Loaded<Network> Apply(
        Network network, CountOptions options, out IReadOnlyDictionary<string, double> peakHourFactors)
    {
        ArgumentOutOfRangeException.ThrowIfZero(options.Files.Count);
        ArgumentOutOfRangeException.ThrowIfLessThan(options.PeakHourFactor ?? 1, 0.25);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(options.PeakHourFactor ?? 1, 1);

        var log = new CountLog();
        var counted = options.Files.Distinct().SelectMany(path => CountFile.Read(path, log)).ToList();
        log.ThrowIfFaulty();
        var byHand = new ManualMatches(options.Matches, counted, network, log);
        var matches = new JunctionMatches(counted, network, byHand, log);
        log.ThrowIfFaulty();

        var peak = PeakOf(matches, options);
        PeakMessages.Choice(peak, options, log);
        var flows = new TurnFlows(new ApproachDirections(network, byHand.Headings), log);
        foreach (var ((junction, _), volumes) in matches.Matched.Zip(peak.Junctions))
        {
            PeakMessages.At(junction.Id, volumes, peak, options, log);
            if (volumes.Turns.Count > 0)
            {
                flows.Add(junction, volumes, options.PeakHourFactor ?? volumes.PeakHourFactor);
            }
        }

        if (flows.Flows.Count == 0)
        {
            throw NoMovementMatches(matches, options);
        }

        WarnOfUnmatched(matches, options, log);
        peakHourFactors = flows.PeakHourFactors;
        return new(PeriodDemand.FromCounts(network, flows.Flows).On(network), log.Warnings) { Notes = log.Notes };
    }

    private static PeakPeriod PeakOf(JunctionMatches matches, CountOptions options)
    {
        if (matches.Matched.Count == 0)
        {
            var remedy = matches.Uncounted() is { Length: > 0 } all ? $"Its junctions are {all}." : "Give it some.";
            var none = new InputFault(options.Files[0], null, "No counted junction is in the network.", remedy);
            throw new InputException([.. matches.UnmatchedFaults(options), none]);
        }

        var counts = matches.Matched.ConvertAll(pair => pair.Counts);
        return PeakSearch.Find(counts, options) ?? throw new InputException([PeakMessages.Lacking(counts[0], options)]);
    }

    private static InputException NoMovementMatches(JunctionMatches matches, CountOptions options) => new(
    [
        .. from pair in matches.Matched
           select new InputFault(
               pair.Counts.File,
               null,
               $"No counted turn of {pair.Counts.Label} matches a movement of junction '{pair.Junction.Id}'; " +
               $"{PeakMessages.OwnPeakClause(pair.Counts, options)}.",
               "Say which way each approach runs, as in --match NB=APPROACH. Its approaches are " +
               $"{MessageText.List(pair.Junction.Approaches.Select(approach => $"'{approach.Id}'"))}."),
        .. matches.UnmatchedFaults(options),
    ]);

    private static void WarnOfUnmatched(JunctionMatches matches, CountOptions options, CountLog log)
    {
        foreach (var fault in matches.UnmatchedFaults(options))
        {
            log.Warn($"{fault.Problem} {fault.Remedy}");
        }

        if (matches.Uncounted() is { Length: > 0 } uncounted)
        {
            log.Warn($"These junctions have no counts, and keep their flows: {uncounted}.");
        }
    }
}
