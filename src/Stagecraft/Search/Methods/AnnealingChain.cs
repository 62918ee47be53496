namespace Stagecraft.Search.Methods;

/// <summary>One run of simulated annealing: Metropolis's rule, with geometric cooling.</summary>
internal sealed class AnnealingChain(CandidatePlan start, SearchJob job, Random random)
{
    /// <summary>What the paper calls the current optimum. It can get worse.</summary>
    public CandidatePlan Current { get; private set; } = start;

    /// <summary>The best plan that it has held.</summary>
    public CandidatePlan Best { get; private set; } = start;

    /// <summary>PCU-hours an hour.</summary>
    public double Temperature { get; private set; } =
        job.Parameters.PaperTemperature * job.Space.Demand.DefaultIfEmpty().Average();

    /// <summary>Takes a better plan, and perhaps a worse one; then cools. Returns whether it took it.</summary>
    public bool Consider(CandidatePlan plan)
    {
        var worsening = plan.Cost - Current.Cost;
        var accepted = worsening <= 0 || random.NextDouble() < Math.Exp(-worsening / Temperature);
        Current = accepted ? plan : Current;
        Best = plan.Cost < Best.Cost ? plan : Best;
        Temperature *= job.Options.Annealing.Cooling;
        return accepted;
    }
}
