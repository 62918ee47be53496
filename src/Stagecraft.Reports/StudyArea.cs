using Stagecraft.Corridors;
using Stagecraft.Plans;
using Stagecraft.Reports.Maps;
using Stagecraft.Reports.TimeSpace;

namespace Stagecraft.Reports;

/// <summary>What all studies of a scenario share. Each part is worked out when it is first used.</summary>
/// <param name="scenario">The network and its existing timing.</param>
/// <param name="corridors">The corridors to show; null for the busiest.</param>
internal sealed class StudyArea(Scenario scenario, IReadOnlyList<Corridor>? corridors)
{
    public Scenario Scenario => scenario;

    public IReadOnlyList<Corridor> Corridors => field ??= corridors ?? new CorridorChoice(scenario.Network).Busiest;

    public List<CorridorPart> CorridorParts => field ??= CorridorPart.Of(Corridors, Labels);

    public NetworkLabels Labels => field ??= new NetworkLabels(scenario.Network);

    public NetworkMap Map => field ??= new NetworkMap(Labels, scenario.Backdrop);

    /// <summary>The existing timing of each controller that has one, by its id.</summary>
    public Dictionary<string, ControllerTiming> Existing =>
        field ??= scenario.Existing.Controllers.ToDictionary(timing => timing.Controller);
}
