using Stagecraft.Flow;
using Stagecraft.Plans;

namespace Stagecraft.Search.Methods;

/// <summary>Runs the method that the options name; again, if the model finds a limit of saturation broken.</summary>
internal sealed class MethodRunner(SearchJob job, SaturationLimit? limit, Func<Timing, Evaluation> evaluate)
{
    public MethodResult Run()
    {
        if (limit is null)
        {
            return Attempt(job);
        }

        var attempts = new List<(MethodResult Outcome, double Breach)>();
        for (var again = true; again;)
        {
            job.Log.StartAgain();
            var outcome = Attempt(job with { NewScorer = () => new PenaltyScorer(job.NewScorer(), limit.Penalty) });
            var evaluation = evaluate(outcome.Timing);
            attempts.Add((outcome, limit.WorstBreach(evaluation)?.Saturation ?? 0));
            again = limit.Correct(outcome.Settings.ToGreens(), evaluation)
                && attempts.Count < job.Parameters.SaturationAttempts && !job.Stop.IsCancellationRequested;
        }

        return attempts.MinBy(attempt => attempt.Breach).Outcome;
    }

    private MethodResult Attempt(SearchJob attempt)
    {
        if (attempt.Options.Method == Method.Auto)
        {
            return DefaultSearch.Run(attempt);
        }

        var outcome = attempt.Options.Method switch
        {
            Method.Ceneo => Ceneo.Run(attempt),
            Method.Eneo => new Eneo(attempt).Run(),
            Method.HillClimb => HillClimb.Run(attempt),
            _ => Webster.Run(attempt, limit),
        };
        return outcome with { Settings = attempt.Space.WithFirstOffsetKept(outcome.Settings) };
    }
}
