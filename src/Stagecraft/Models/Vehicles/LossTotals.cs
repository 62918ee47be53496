using Stagecraft.Scenarios;
using Stagecraft.Vehicles.Graph;
using Stagecraft.Vehicles.State;

namespace Stagecraft.Vehicles;

/// <summary>Adds up the delay and stops of each vehicle under the signal that it was on its way to.</summary>
internal sealed class LossTotals(IReadOnlyList<MovementSignal> signals)
{
    /// <summary>
    /// Seconds that a search charges for each ring of drivers who block each other in a junction. Ours squeeze past.
    /// SUMO's cannot, and now and then stay there for minutes.
    /// </summary>
    private const double LockUpRisk = 23_000;

    private readonly DelayAndStops[] atSignals = new DelayAndStops[signals.Count];
    private DelayAndStops elsewhere;

    public void Pass(Vehicle vehicle, WaitingLine stopLine)
    {
        if (!stopLine.Signal.IsNone)
        {
            vehicle.LastSignal = stopLine.Signal;
            Add(vehicle);
            atSignals[stopLine.Signal.Value] += default(DelayAndStops) with { Passages = 1 };
        }
    }

    /// <summary>
    /// Adds to what a search weighs, but not to the delay that is reported. No signal is charged, since one run's count
    /// is too noisy to tune by.
    /// </summary>
    public void AddLockUpRisk() => elsewhere += default(DelayAndStops) with { Risk = LockUpRisk };

    /// <summary>Moves what a vehicle has lost so far into the total of the last signal that it passed.</summary>
    public void Add(Vehicle vehicle)
    {
        ref var total = ref vehicle.LastSignal.IsNone ? ref elsewhere : ref atSignals[vehicle.LastSignal.Value];
        total += DelayAndStops.Of(vehicle.Lost, vehicle.Stops, vehicle.Type.Weight);
        (vehicle.Lost, vehicle.Stops) = (0, 0);
    }

    public RunResult Total(int vehicles) => new(
        vehicles,
        atSignals.Aggregate(elsewhere, (sum, loss) => sum + loss),
        signals.Zip(atSignals).ToDictionary(total => total.First.Movement, total => total.Second));
}
