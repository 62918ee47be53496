using Stagecraft.Scenarios;
using Stagecraft.Vehicles.Streets;

namespace Stagecraft.Vehicles;

/// <summary>Puts what each vehicle loses down to the signal that it was on its way to.</summary>
internal sealed class DelayAccounts(IReadOnlyList<MovementSignal> heads)
{
    /// <summary>
    /// Seconds that a search charges for each ring of drivers who block each other in a junction. Ours squeeze past.
    /// SUMO's cannot, and now and then stay there for minutes.
    /// </summary>
    private const double LockUpRisk = 23_000;

    private readonly Loss[] atHeads = new Loss[heads.Count];
    private Loss elsewhere;

    public void Pass(Vehicle vehicle, WaitingLine stopLine)
    {
        if (stopLine.Head != WaitingLine.NoHead)
        {
            vehicle.Head = stopLine.Head;
            Book(vehicle);
        }
    }

    /// <summary>
    /// Adds to what a search weighs, but not to the delay that is reported. No signal is charged, since one run's count
    /// is too noisy to tune by.
    /// </summary>
    public void RiskLockUp() => elsewhere += default(Loss) with { Risk = LockUpRisk };

    /// <summary>Books what is left when a vehicle's trip, or the run, ends.</summary>
    public void Close(Vehicle vehicle) => Book(vehicle);

    public RunResult Total(int vehicles) => new(
        vehicles,
        atHeads.Aggregate(elsewhere, (sum, loss) => sum + loss),
        heads.Zip(atHeads).ToDictionary(account => account.First.Movement, account => account.Second));

    private void Book(Vehicle vehicle)
    {
        ref var account = ref vehicle.Head == WaitingLine.NoHead ? ref elsewhere : ref atHeads[vehicle.Head];
        account += Loss.Of(vehicle.Lost, vehicle.Stops, vehicle.Kind.Weight);
        (vehicle.Lost, vehicle.Stops) = (0, 0);
    }
}
