using Stagecraft.Meso.Graph;
using Stagecraft.Meso.State;
using Stagecraft.Plans;
using Stagecraft.Scenarios;

namespace Stagecraft.Meso;

/// <summary>
/// Adds up the delay and stops of the period's vehicles, under the movements that they were lost for.
/// </summary>
internal sealed class MesoLosses(MesoNetwork network, Traffic traffic)
{
    /// <summary>Seconds of delay in one lane from which a vehicle counts as having stopped.</summary>
    private const double LeastStop = 5;

    /// <summary>Metres of free driving after which a further wait is another stop.</summary>
    private const double BetweenQueues = 50;

    private readonly DelayAndStops[] byMovement = new DelayAndStops[network.Movements.Count];
    private DelayAndStops elsewhere;

    /// <summary>Notes that a vehicle leaves its lane.</summary>
    public void Leave(MesoVehicle vehicle, double now)
    {
        var connector = vehicle.Option.Connector;
        if (connector.From.Length > 0)
        {
            CountStops(vehicle, connector, now);
        }

        if (connector.Movement is { } movement)
        {
            (vehicle.LastMovement, vehicle.IsQueued) = (movement, false);
            Add(vehicle, now, passages: connector.IsInside ? 0 : 1);
        }
    }

    /// <summary>Notes that a vehicle, which has left its last lane, ends its trip.</summary>
    public void Finish(MesoVehicle vehicle, double now) => Add(vehicle, now, passages: 0);

    /// <summary>Counts what those who are still in a queue have lost by the end of the run.</summary>
    public void AddUnfinished(LaneQueue queue, double end)
    {
        for (var vehicle = queue.First; vehicle is not null; vehicle = vehicle.Behind)
        {
            var ahead = vehicle.Option.Connector.Movement;
            vehicle.LastMovement = ahead ?? vehicle.LastMovement;
            Add(vehicle, Math.Max(end, vehicle.Unhindered), passages: ahead is null ? 0 : 1);
        }
    }

    public RunResult Total(MesoVehicle[] vehicles) => new(
        (int)Math.Round(network.TripsPerVehicle * vehicles.Count(vehicle => vehicle.Due >= network.Begin)),
        byMovement.Aggregate(elsewhere, (sum, loss) => sum + loss),
        network.Movements.Zip(byMovement).ToDictionary(total => total.First.Id, total => total.Second));

    /// <summary>A queue through several lanes is one stop, and one more for each whole cycle that it costs.</summary>
    private void CountStops(MesoVehicle vehicle, Connector connector, double now)
    {
        var hasStopped = now - vehicle.Ready >= LeastStop - CycleClock.Tolerance;
        vehicle.Stops += hasStopped && !vehicle.IsQueued ? 1 : 0;
        vehicle.IsQueued = hasStopped || (vehicle.IsQueued && connector.From.Length < BetweenQueues);
        if (connector is { Signal.IsNone: false, IsInside: false })
        {
            vehicle.Stops += (int)((now - vehicle.Unhindered) / traffic.Signals[connector.Signal.Value].LastCycle);
        }
    }

    private void Add(MesoVehicle vehicle, double time, int passages)
    {
        if (vehicle.Due >= network.Begin)
        {
            var movement = vehicle.LastMovement;
            var weight = vehicle.Driver.Type.Weight * (movement is null ? 1 : network.Movements[movement.Value].Weight);
            ref var total = ref movement is null ? ref elsewhere : ref byMovement[movement.Value];
            total += DelayAndStops.Of(time - vehicle.Unhindered, vehicle.Stops, weight) with { Passages = passages };
        }

        (vehicle.Unhindered, vehicle.Stops) = (time, 0);
    }
}
