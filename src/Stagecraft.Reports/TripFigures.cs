using Stagecraft.Flow;
using Stagecraft.Reports.Verification;
using Stagecraft.Vehicles;

namespace Stagecraft.Reports;

/// <summary>What a mean trip loses under one timing, by one model.</summary>
/// <param name="Model">The model.</param>
/// <param name="Delay">Seconds. Only a simulation of several runs gives it a margin.</param>
/// <param name="Stops">Null for the HCM, which counts none.</param>
internal sealed record TripFigures(FigureSource Model, MeanWithMargin Delay, double? Stops)
{
    /// <summary>How many runs these are the means of; null for a model that is no simulation.</summary>
    public int? Runs { get; private init; }

    /// <summary>Seconds, times the people in the vehicle; null if the model does not count people.</summary>
    public double? PersonDelay { get; private init; }

    /// <summary>Those of every model that rated one of a study's timings, with the best model first.</summary>
    public static List<TripFigures> AllOf(Study study, TimingEvaluation timing)
    {
        List<TripFigures> all = [];
        if (study.Verified is { } sumo)
        {
            var (delay, stops) = ReferenceEquals(timing, study.After)
                ? (sumo.Delay.After, sumo.Stops.After)
                : (sumo.Delay.Before, sumo.Stops.Before);
            all.Add(new(FigureSource.Sumo, delay, stops.Mean) { Runs = sumo.Seeds });
        }

        if (timing.Simulated is { } simulated)
        {
            all.Add(Of(simulated));
        }

        return [.. all, Of(timing.FlowEvaluation), ByHcm(timing)];
    }

    private static TripFigures Of(SimulatedMeasures simulated) =>
        new(FigureSources.Of(simulated), new(simulated.MeanDelay, simulated.DelayMargin), simulated.MeanStops)
        {
            Runs = simulated.Runs,
            PersonDelay = simulated.PersonDelay(),
        };

    private static TripFigures Of(Evaluation evaluation)
    {
        var measures = evaluation.Measures;
        var stops = PerTrip(measures.Stops, evaluation);
        return new(FigureSources.Of(evaluation), new(measures.MeanDelay, null), stops)
        {
            PersonDelay = PerTrip(3600 * measures.PersonDelay, evaluation),
        };
    }

    /// <summary>The control delays of all the stop lines that a mean trip passes.</summary>
    private static TripFigures ByHcm(TimingEvaluation timing)
    {
        var seconds = timing.Lanes.Values.Sum(lanes => lanes.Flow * lanes.Hcm.ControlDelay);
        return new(FigureSource.Hcm, new(PerTrip(seconds, timing.Evaluation), null), Stops: null);
    }

    private static double PerTrip(double perHour, Evaluation evaluation) =>
        evaluation.DemandPerHour > 0 ? perHour / evaluation.DemandPerHour : 0;
}
