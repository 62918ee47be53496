using Stagecraft.Plans.Logic;
using Stagecraft.Vehicles.Graph;

namespace Stagecraft.Vehicles.State;

/// <summary>A detector that sees the vehicles of a run.</summary>
/// <remarks>
/// Vehicles move by whole seconds, and drivers see a light change at the next whole second. So a controller that asks
/// between two seconds is told what happened up to the later one.
/// </remarks>
internal sealed class VehicleDetector(DetectedStretch[] stretches) : DetectorInput
{
    private double lastActuation = double.NegativeInfinity;

    /// <summary>The vehicles on it, now and a second ago. Both are null until a controller asks for delay.</summary>
    private Dictionary<Vehicle, DetectedVehicle>? present, earlier;

    public override double LastActuation(double now) => Math.Min(now, lastActuation);

    public override double TimeToServeDelayed(double now, double leastLoss)
    {
        var longest = double.NegativeInfinity;
        foreach (var vehicle in (present ??= []).Values)
        {
            longest = vehicle.Lost > leastLoss ? Math.Max(longest, vehicle.TimeToStopLine) : longest;
        }

        return longest;
    }

    /// <summary>Looks at the vehicles after they have moved on to a time, while tracks know who left them.</summary>
    public void Watch(TrafficState traffic, double time)
    {
        if (present is not null)
        {
            (earlier, present) = (present, earlier ?? []);
            present.Clear();
        }

        foreach (var stretch in stretches)
        {
            ref var onTrack = ref traffic[stretch.Track];
            if (onTrack.Exiting is { } exiting)
            {
                See(exiting, onTrack.ExitingTail, stretch, time);
            }

            for (var vehicle = onTrack.First; vehicle?.Position >= stretch.From; vehicle = vehicle.Behind)
            {
                See(vehicle, vehicle.Tail, stretch, time);
                AddDelay(vehicle, stretch);
            }
        }
    }

    private void See(Vehicle vehicle, double tail, DetectedStretch stretch, double time)
    {
        var beyond = tail - stretch.To;
        if (beyond <= vehicle.Speed)
        {
            lastActuation = Math.Max(lastActuation, beyond <= 0 ? time : time - beyond / vehicle.Speed);
        }
    }

    private void AddDelay(Vehicle vehicle, DetectedStretch stretch)
    {
        if (present is not null && vehicle.Tail <= stretch.To)
        {
            var lost = earlier!.GetValueOrDefault(vehicle).Lost + 1 - vehicle.Speed / vehicle.WantedOn(stretch.Track);
            present[vehicle] = new DetectedVehicle(lost, (stretch.StopLine - vehicle.Position) / stretch.Track.Limit);
        }
    }

    /// <param name="Lost">Seconds that it has lost on the detector.</param>
    /// <param name="TimeToStopLine">Seconds at the speed limit.</param>
    private readonly record struct DetectedVehicle(double Lost, double TimeToStopLine);
}
