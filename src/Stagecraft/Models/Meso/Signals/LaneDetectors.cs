using Stagecraft.Meso.Graph;
using Stagecraft.Meso.State;
using Stagecraft.Networks;
using Stagecraft.Plans.Logic;

namespace Stagecraft.Meso.Signals;

/// <summary>Lays controllers' detectors on the lanes of a run.</summary>
internal sealed class LaneDetectors(MesoNetwork network, Traffic traffic, SeededRandom random) : IDetectorSource
{
    private SeededRandom random = random;

    public Traffic Traffic => traffic;

    public DetectorInput ForVehicles(DetectionZone zone) => new QueueDetector(
        [.. zone.Movements.SelectMany(id => network.StopLanes[id]).Distinct().SelectMany(lane => Along(lane, zone))]);

    public DetectorInput ForPedestrians(SignalGroup group) =>
        new RandomCalls(group.PedestrianCalls, network.Start, random.Split());

    /// <summary>
    /// The part of a zone in each stretch of a lane. One beyond the lane's start is moved up to there.
    /// </summary>
    private IEnumerable<CoveredStretch> Along(Lane lane, DetectionZone zone)
    {
        var (near, far) = (zone.Distance, zone.Distance + zone.Length);
        for (var stretch = lane; stretch is not null && far >= 0; stretch = stretch.Upstream)
        {
            if (near <= stretch.Length || stretch.Upstream is null)
            {
                var (from, to) = (Math.Clamp(near, 0, stretch.Length), Math.Min(far, stretch.Length));
                yield return new CoveredStretch(traffic[stretch], from, to);
            }

            (near, far) = (near - stretch.Length, far - stretch.Length);
        }
    }
}
