using Stagecraft.Corridors;
using Stagecraft.Hcm;

namespace Stagecraft.Reports.Capacity;

/// <summary>A rating as the objects that <c>--json</c> prints, with lengths in the network's units.</summary>
internal sealed class CapacityJson(CapacityRating rating)
{
    public object Hcm => new
    {
        LengthUnit = rating.Unit.Symbol,
        AtSignals = Of(rating.Hcm.AtSignals),
        Junctions = rating.Hcm.Junctions.Select(Of),
    };

    public IEnumerable<object> Corridors => rating.Corridors.Select(corridor => new
    {
        corridor.Name,
        LengthUnit = rating.Unit.Symbol,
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
        lanes.UniformDelay,
        lanes.IncrementalDelay,
        lanes.ControlDelay,
        Level = lanes.Level?.ToString(),
        Queue50 = rating.Unit.From(lanes.Queue50),
        Queue95 = rating.Unit.From(lanes.Queue95),
        Storage = rating.Unit.From(lanes.Storage),
    };

    private object Of(Course course) => new
    {
        Bands = rating.BandsAlong(course),
        Signals = course.Signals.Select(signal => new
        {
            signal.Junction,
            signal.Approach,
            signal.Controller,
            signal.Flow,
            Distance = rating.Unit.From(signal.Distance),
            signal.TravelTime,
        }),
    };
}
