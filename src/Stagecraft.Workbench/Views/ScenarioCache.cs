using Stagecraft.Plans;
using Stagecraft.Reports;

namespace Stagecraft.Workbench.Views;

/// <summary>Keeps what is slow to work out about a scenario, so that an edit costs one run of the model.</summary>
internal sealed class ScenarioCache(Scenario scenario)
{
    private readonly Dictionary<PlanText, StoredPlanCheck> fits = [];

    public Scenario Scenario => scenario;

    public StudyCache Studies { get; } = new(scenario);

    public SimulationCache Simulations { get; } = new(scenario);

    public StoredPlanCheck FitOf(PlanText plan) =>
        fits.TryGetValue(plan, out var fit) ? fit : fits[plan] = plan.FitTo(scenario);
}
