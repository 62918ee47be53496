using Stagecraft.Formats.Sumo.Mapping;
using Stagecraft.Formats.Sumo.Roads;
using Stagecraft.Formats.Sumo.Signals;
using Stagecraft.Vehicles;
using Stagecraft.Vehicles.Streets;

namespace Stagecraft.Formats.Sumo.Vehicles;

/// <summary>Describes a SUMO scenario for the engine's own simulation.</summary>
internal static class StreetMapping
{
    /// <summary>What builds the description; null if there is no traffic, or too much to simulate.</summary>
    public static Func<StreetModel>? For(
        RoadGraph roads,
        List<MappedController> controllers,
        SourceMapping traffic,
        List<ProgrammeTimeline> timelines,
        SumoDefaults defaults)
    {
        return traffic is { IsEmpty: false, LeastWork: < StreetDetail.MostSeconds } ? Build : null;

        StreetModel Build()
        {
            var tracks = new TrackMapping(roads, controllers);
            var sources = traffic.Sources(roads, tracks);
            tracks.Connect();
            return new StreetModel(tracks.Count, tracks.Heads, sources, traffic.Period.Begin, traffic.Period.End)
            {
                Switches = SwitchMapping.Of(timelines, tracks.Heads, tracks.LinkIndices),
                StuckAfter = defaults.TimeToTeleport,
            };
        }
    }
}
