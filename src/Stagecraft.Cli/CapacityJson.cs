using Stagecraft.Corridors;
using Stagecraft.Hcm;
using Stagecraft.Reports;

namespace Stagecraft.Cli;

/// <summary>A timing's HCM measures and bands as <c>--json</c> prints them, in the network's units.</summary>
internal sealed class CapacityJson(Study study, TimingEvaluation evaluation)
{
    private readonly LengthUnit unit = LengthUnit.Of(study.Scenario.Network.Units);

    public object Hcm => new
    {
        LengthUnit = unit.Symbol,
        AtSignals = Of(evaluation.Hcm.AtSignals),
        Junctions = evaluation.Hcm.Junctions.Select(Of),
    };

    public IEnumerable<object> Corridors => study.Corridors.Select(corridor => new
    {
        corridor.Name,
        LengthUnit = unit.Symbol,
        Outbound = Of(corridor.Outbound),
        Inbound = corridor.Inbound is { } inbound ? Of(inbound) : null,
    });

    private static object Of(Service service) => new
    {
        service.Flow,
        service.VolumeToCapacity,
        service.ControlDelay,
        Level = service.Level?.ToString(),
        service.ReserveCapacity,
    };

    private object Of(JunctionService junction) => new
    {
        junction.Id,
        junction.Signalled,
        Overall = Of(junction.Overall),
        Approaches = junction.Approaches.Select(approach => new
        {
            approach.Id,
            Overall = Of(approach.Overall),
            LaneGroups = approach.LaneGroups.Select(Of),
        }),
    };

    private object Of(LaneGroupService lanes) => new
    {
        lanes.Id,
        lanes.Control,
        lanes.Flow,
        lanes.Capacity,
        lanes.VolumeToCapacity,
        lanes.ArrivalsOnGreen,
        lanes.UpstreamFiltering,
        lanes.ShortLaneFactor,
        lanes.UniformDelay,
        lanes.IncrementalDelay,
        lanes.ControlDelay,
        Level = lanes.Level?.ToString(),
        Queue50 = unit.From(lanes.Queue50),
        Queue95 = unit.From(lanes.Queue95),
        Storage = unit.From(lanes.Storage),
    };

    private object Of(Course course) => new
    {
        Bands = Band.Along(course, evaluation.Timing),
        Signals = course.Signals.Select(signal => new
        {
            signal.Junction,
            signal.Approach,
            signal.Controller,
            signal.Flow,
            Distance = unit.From(signal.Distance),
            signal.TravelTime,
        }),
    };
}
