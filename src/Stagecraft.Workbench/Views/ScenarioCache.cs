using Stagecraft.Corridors;
using Stagecraft.Flow;
using Stagecraft.Plans;
using Stagecraft.Reports;
using Stagecraft.Reports.Capacity;
using Stagecraft.Reports.Maps;
using Stagecraft.Reports.TimeSpace;

namespace Stagecraft.Workbench.Views;

/// <summary>Keeps what is slow to work out about a scenario, so that an edit costs one run of the model.</summary>
internal sealed class ScenarioCache
{
    private const int MostKept = 2 * Work.MostPlans;

    private readonly FlowNetwork counted;
    private readonly IReadOnlyList<Corridor> corridors;

    /// <summary>The one that was last asked for comes last.</summary>
    private readonly List<TimingEvaluation> kept = [];

    private readonly Dictionary<PlanText, PlanFit> fits = [];

    private (double Factor, FlowNetwork Network) traffic;

    public ScenarioCache(Scenario scenario)
    {
        (Scenario, Labels) = (scenario, new NetworkLabels(scenario.Network));
        counted = FlowNetwork.Of(scenario.Network, scenario.Existing);
        traffic = (1, counted);
        corridors = new CorridorChoice(scenario.Network).Busiest;
        Stretches = CorridorPart.Of(corridors, Labels);
    }

    public Scenario Scenario { get; }

    public NetworkLabels Labels { get; }

    public List<CorridorPart> Stretches { get; }

    public NetworkMap Map => field ??= new NetworkMap(Labels, Scenario.Backdrop);

    /// <summary>Null unless every controller has a timing today.</summary>
    public TimingEvaluation? Today =>
        Scenario.Existing is { Controllers.Count: > 0 } today && today.Covers(Scenario.Network)
        ? Appraise(today)
        : null;

    /// <summary>From now on, every flow is taken times this.</summary>
    public void Assume(double factor)
    {
        if (factor != traffic.Factor)
        {
            traffic = (factor, factor == 1 ? counted : counted.Scaled(factor));
            kept.Clear();
        }
    }

    public PlanFit FitOf(PlanText plan) =>
        fits.TryGetValue(plan, out var fit) ? fit : fits[plan] = plan.FitTo(Scenario);

    public TimingEvaluation Appraise(Timing timing)
    {
        var appraisal = kept.Find(each => each.Timing == timing) ?? Evaluate(timing);
        kept.RemoveAll(each => ReferenceEquals(each, appraisal));
        kept.Add(appraisal);
        kept.RemoveRange(0, Math.Max(0, kept.Count - MostKept));
        return appraisal;
    }

    private TimingEvaluation Evaluate(Timing timing)
    {
        var (evaluation, profiles) = FlowModel.Profile(traffic.Network, timing);
        var rating = new CapacityRating(traffic.Network.Index.Network, timing, corridors);
        return new(timing, evaluation, rating) { Profiles = profiles };
    }
}
