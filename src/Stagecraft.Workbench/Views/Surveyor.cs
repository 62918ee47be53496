using Stagecraft.Corridors;
using Stagecraft.Flow;
using Stagecraft.Plans;
using Stagecraft.Reports;
using Stagecraft.Reports.Capacity;
using Stagecraft.Reports.Maps;
using Stagecraft.Reports.TimeSpace;

namespace Stagecraft.Workbench.Views;

/// <summary>Keeps what is slow to work out about a scenario, so that an edit costs one run of the model.</summary>
internal sealed class Surveyor
{
    private const int MostKept = 2 * Work.MostPlans;

    private readonly FlowNetwork counted;
    private readonly IReadOnlyList<Corridor> corridors;

    /// <summary>The one that was last asked for comes last.</summary>
    private readonly List<Appraisal> kept = [];

    private readonly Dictionary<PlanText, PlanFit> fits = [];

    private (double Factor, FlowNetwork Network) traffic;

    public Surveyor(Scenario scenario)
    {
        (Scenario, Atlas) = (scenario, new Atlas(scenario.Network));
        counted = FlowNetwork.Of(scenario.Network, scenario.Existing);
        traffic = (1, counted);
        corridors = new CorridorChoice(scenario.Network).Busiest;
        Stretches = Stretch.Of(corridors, Atlas);
    }

    public Scenario Scenario { get; }

    public Atlas Atlas { get; }

    public List<Stretch> Stretches { get; }

    public NetworkMap Map => field ??= new NetworkMap(Atlas, Scenario.Backdrop);

    /// <summary>Null unless every controller has a timing today.</summary>
    public Appraisal? Today => Scenario.Existing is { Controllers.Count: > 0 } today && today.Covers(Scenario.Network)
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

    public Appraisal Appraise(Timing timing)
    {
        var appraisal = kept.Find(each => each.Timing == timing) ?? Evaluate(timing);
        kept.RemoveAll(each => ReferenceEquals(each, appraisal));
        kept.Add(appraisal);
        kept.RemoveRange(0, Math.Max(0, kept.Count - MostKept));
        return appraisal;
    }

    private Appraisal Evaluate(Timing timing)
    {
        var (evaluation, profiles) = FlowModel.Profile(traffic.Network, timing);
        var rating = new Rating(traffic.Network.Index.Network, timing, corridors);
        return new(timing, evaluation, rating) { Profiles = profiles };
    }
}
