using Stagecraft.Networks;
using Stagecraft.Plans.Logic;
using Stagecraft.Vehicles.Graph;

namespace Stagecraft.Vehicles.State;

/// <summary>The detectors and push buttons that the controllers of one run have asked for.</summary>
internal sealed class DetectorSet(SimulationModel model, int seed) : IDetectorSource
{
    private readonly List<VehicleDetector> detectors = [];

    /// <summary>Apart from the vehicles' random numbers, so that those are the same under every plan.</summary>
    private SeededRandom random = new(~(ulong)seed);

    public DetectorInput ForVehicles(DetectionZone zone)
    {
        var lanes = zone.Movements.SelectMany(movement => model.StopLineLanes[movement]).Distinct();
        var stretches = lanes.SelectMany(
            lane => DetectedStretch.BackFrom(lane, zone.Distance, zone.Distance + zone.Length));
        detectors.Add(new VehicleDetector([.. stretches]));
        return detectors[^1];
    }

    public DetectorInput ForPedestrians(SignalGroup group) =>
        new RandomCalls(group.PedestrianCalls, model.Begin, random.Split());

    /// <inheritdoc cref="VehicleDetector.Watch"/>
    public void Watch(TrafficState traffic, double time)
    {
        foreach (var detector in detectors)
        {
            detector.Watch(traffic, time);
        }
    }
}
