using Stagecraft.Demand;
using Stagecraft.Plans;

namespace Stagecraft.Scenarios;

/// <summary>Streets that are held once, with a demand for each named period, such as a peak or a design year.</summary>
public sealed record MultiPeriodScenario
{
    /// <summary>Starts with the streets of a scenario, and no period.</summary>
    public MultiPeriodScenario(Scenario streets) => Streets = streets;

    /// <summary>What all periods share: streets, lanes and today's timing. Any demand in it is taken out.</summary>
    public Scenario Streets { get; init => field = value.WithDemand(PeriodDemand.None); }

    /// <summary>The names of the periods, in the order in which they were added.</summary>
    public ValueList<string> Periods => [.. Demands.Select(period => period.Name)];

    private ValueList<(string Name, PeriodDemand Demand)> Demands { get; init; } = [];

    /// <summary>With one more period, or with a new demand for the period of that name.</summary>
    /// <exception cref="ArgumentException">The name is blank, or the demand's ids do not fit the streets.</exception>
    public MultiPeriodScenario With(string period, PeriodDemand demand)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(period);
        DemandCheck.RequireFit(demand, Streets.Network);
        return Periods.Contains(period)
            ? this with { Demands = [.. Demands.Select(known => known.Name == period ? (period, demand) : known)] }
            : this with { Demands = [.. Demands, (period, demand)] };
    }

    /// <summary>The demand of one period.</summary>
    /// <exception cref="ArgumentException">There is no period of that name.</exception>
    public PeriodDemand DemandOf(string period)
    {
        if (Demands.FirstOrDefault(known => known.Name == period).Demand is { } demand)
        {
            return demand;
        }

        var remedy = Periods.Count == 0 ? "None has been added." : $"There are '{string.Join("', '", Periods)}'.";
        throw new ArgumentException($"There is no period '{period}'. {remedy}", nameof(period));
    }

    /// <summary>The streets with the demand of one period, for a model or a search.</summary>
    /// <exception cref="ArgumentException">There is no such period, or it no longer fits the streets.</exception>
    public Scenario ScenarioOf(string period) => Streets.WithDemand(DemandOf(period));
}
