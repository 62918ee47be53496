using System.Runtime.CompilerServices;
using Stagecraft.Plans;
using Stagecraft.Scenarios;
using Stagecraft.Vehicles.Driving;
using Stagecraft.Vehicles.Streets;

namespace Stagecraft.Vehicles;

/// <summary>Drives every vehicle of a period through the streets, second by second, under one timing.</summary>
internal sealed class Simulation
{
    /// <summary>
    /// Seconds for which a run may go on after the period, so that holding traffic back gains nothing.
    /// </summary>
    private const double Drain = 3600;

    private readonly Road road;
    private readonly Entrances entrances;
    private readonly List<Vehicle> onRoad = [];
    private readonly DelayAccounts ledger;
    private readonly double stuckAfter;
    private double time;

    private Simulation(StreetModel streets, Timing timing, int seed)
    {
        road = new Road(streets.Tracks, new Lights(streets, timing));
        entrances = new Entrances(streets, seed);
        (ledger, stuckAfter, time) = (new DelayAccounts(streets.Heads), streets.StuckAfter, streets.Begin);
    }

    private bool IsOver => onRoad.Count == 0 && entrances.AreEmpty;

    /// <param name="streets">The streets and their traffic.</param>
    /// <param name="timing">It covers every controller.</param>
    /// <param name="seed">Decides each driver's haste and dawdling, and the traffic where that is random.</param>
    /// <param name="cancellation">Ends the run, with figures that mean nothing.</param>
    public static RunResult Run(
        StreetModel streets, Timing timing, int seed, CancellationToken cancellation = default)
    {
        var run = new Simulation(streets, timing, seed);
        var steps = 0L;
        for (; run.time < streets.End + Drain && !run.IsOver && !cancellation.IsCancellationRequested; run.time++)
        {
            steps += 1 + run.onRoad.Count;
            run.Step();
        }

        foreach (var vehicle in run.entrances.Waiting)
        {
            vehicle.Lost = run.time - vehicle.Due;
            run.ledger.Close(vehicle);
        }

        run.onRoad.ForEach(run.ledger.Close);
        return run.ledger.Total(run.entrances.Vehicles) with { Steps = steps };
    }

    /// <summary>All drivers decide on what they see now, before any of them moves.</summary>
    private void Step()
    {
        road.Lights.MoveTo(time);
        foreach (var vehicle in onRoad)
        {
            vehicle.SafeSpeed = LookAhead.SafeSpeed(vehicle, road);
        }

        foreach (var vehicle in onRoad)
        {
            if (vehicle.Squeezes && LockUps.Discover(vehicle, road))
            {
                ledger.RiskLockUp();
            }

            Drive(vehicle);
        }

        onRoad.RemoveAll(vehicle => HasLeftItsTrack(vehicle) && !Place(vehicle));
        road.ForgetLeavers();
        foreach (var vehicle in onRoad)
        {
            if (vehicle.Leg.Inner is not null || vehicle.Leg.Outer is not null)
            {
                LaneChanges.Consider(vehicle, road);
            }
        }

        var known = onRoad.Count;
        entrances.Admit(time, road, onRoad);
        for (var i = known; i < onRoad.Count; i++)
        {
            onRoad[i].Lost = time - onRoad[i].Due;
        }
    }

    private void Drive(Vehicle vehicle)
    {
        var kind = vehicle.Kind;
        var speed = double.MinNative(vehicle.SafeSpeed, vehicle.CourteousSpeed);
        if (vehicle.HaltsMade < vehicle.Route.Halts.Length)
        {
            var halt = vehicle.Route.Halts[vehicle.HaltsMade];
            speed = kind.ToStop(speed, halt.Metres - vehicle.Driven);
            if (halt.Metres - vehicle.Driven < 1 && vehicle.Stands)
            {
                Halt(vehicle, halt);
                return;
            }
        }

        var slowest = double.MinNative(speed, double.MaxNative(0, vehicle.Speed - kind.Deceleration));
        speed -= kind.Dawdling * double.MinNative(speed, kind.Acceleration) * vehicle.Roll();
        speed = double.MaxNative(slowest, speed);
        (vehicle.SpeedsUp, vehicle.Speed) = (speed > vehicle.Speed, speed);
        vehicle.Position += speed;
        vehicle.Driven += speed;
        vehicle.CourteousSpeed = double.PositiveInfinity;
        vehicle.Standing = vehicle.Stands ? vehicle.Standing + 1 : 0;
        vehicle.Stops += vehicle.Standing == 1 ? 1 : 0;
        vehicle.Lost += 1 - speed / vehicle.WantedOn(vehicle.Leg.Track);
    }

    private void Halt(Vehicle vehicle, PlannedHalt halt)
    {
        vehicle.Speed = 0;
        vehicle.IsHalting = ++vehicle.Standing < halt.Seconds || time < vehicle.Due + halt.Until;
        if (!vehicle.IsHalting)
        {
            vehicle.HaltsMade++;
            vehicle.Standing = 1;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool HasLeftItsTrack(Vehicle vehicle) =>
        vehicle.Position > vehicle.Leg.Track.Length || IsStuck(vehicle);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsStuck(Vehicle vehicle) =>
        vehicle.Standing > stuckAfter && vehicle.Ahead is null && !vehicle.IsHalting;

    /// <summary>Puts a vehicle on the track that it has reached; false if it has left the road.</summary>
    private bool Place(Vehicle vehicle)
    {
        var (leg, isStuck) = (vehicle.Leg, IsStuck(vehicle));
        road[leg.Track].Remove(vehicle);
        for (; vehicle.Position > leg.Track.Length && leg.Next is not null; leg = leg.Next)
        {
            road.NoteLeaver(vehicle, leg.Track);
            vehicle.Position -= leg.Track.Length;
            Enter(vehicle, leg.Next.Track);
        }

        if (isStuck || (leg.EndsRoute && vehicle.Position > leg.Track.Length))
        {
            vehicle.Driven = double.PositiveInfinity;
            ledger.Close(vehicle);
            return false;
        }

        road[leg.Track].Add(vehicle, leg);
        return true;
    }

    private void Enter(Vehicle vehicle, Track track)
    {
        if (track.Gate is { IsInside: false } stopLine)
        {
            vehicle.Entered = time - vehicle.Position / vehicle.Speed;
            ledger.Pass(vehicle, stopLine);
        }
        else if (track.Gate is null)
        {
            (vehicle.Squeezes, vehicle.IsLocked) = (false, false);
        }
    }
}
