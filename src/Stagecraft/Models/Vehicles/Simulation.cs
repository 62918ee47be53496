using System.Runtime.CompilerServices;
using Stagecraft.Plans;
using Stagecraft.Scenarios;
using Stagecraft.Vehicles.Driving;
using Stagecraft.Vehicles.Graph;
using Stagecraft.Vehicles.State;

namespace Stagecraft.Vehicles;

/// <summary>Drives every vehicle of a period through the streets, second by second, under one timing.</summary>
internal sealed class Simulation
{
    /// <summary>
    /// Seconds for which a run may go on after the period, so that holding traffic back gains nothing.
    /// </summary>
    private const double ClearingTime = 3600;

    private readonly TrafficState traffic;
    private readonly DetectorSet detectors;
    private readonly VehicleInsertion insertion;
    private readonly List<Vehicle> onRoad = [];
    private readonly LossTotals losses;
    private readonly double stuckAfter;
    private double time;

    private Simulation(SimulationModel model, Timing timing, int seed)
    {
        detectors = new DetectorSet(model, seed);
        traffic = new TrafficState(model.Tracks, new SignalStates(model, timing, detectors));
        insertion = new VehicleInsertion(model, seed);
        (losses, stuckAfter, time) = (new LossTotals(model.Signals), model.StuckAfter, model.Begin);
    }

    private bool IsOver => onRoad.Count == 0 && insertion.IsDone;

    /// <param name="model">The streets and their traffic.</param>
    /// <param name="timing">It covers every controller.</param>
    /// <param name="seed">Decides each driver's wanted speed and dawdling, and any random departures.</param>
    /// <param name="cancellation">Ends the run, with figures that mean nothing.</param>
    public static RunResult Run(
        SimulationModel model, Timing timing, int seed, CancellationToken cancellation = default)
    {
        var run = new Simulation(model, timing, seed);
        var steps = 0L;
        for (; run.time < model.End + ClearingTime && !run.IsOver && !cancellation.IsCancellationRequested; run.time++)
        {
            steps += 1 + run.onRoad.Count;
            run.Step();
        }

        foreach (var vehicle in run.insertion.Waiting)
        {
            vehicle.Lost = run.time - vehicle.Due;
            run.losses.Add(vehicle);
        }

        run.onRoad.ForEach(run.losses.Add);
        return run.losses.Total(run.insertion.Vehicles) with { Steps = steps };
    }

    /// <summary>All drivers decide on what they see now, before any of them moves.</summary>
    private void Step()
    {
        traffic.Signals.MoveTo(time);
        foreach (var vehicle in onRoad)
        {
            vehicle.SafeSpeed = LookAhead.SafeSpeed(vehicle, traffic);
        }

        foreach (var vehicle in onRoad)
        {
            if (vehicle.Squeezes && LockUpDetection.FindsNew(vehicle, traffic))
            {
                losses.AddLockUpRisk();
            }

            Drive(vehicle);
        }

        onRoad.RemoveAll(vehicle => HasLeftItsTrack(vehicle) && !Place(vehicle));
        detectors.Watch(traffic, time + 1);
        traffic.ForgetExited();
        foreach (var vehicle in onRoad)
        {
            if (vehicle.Leg.Inner is not null || vehicle.Leg.Outer is not null)
            {
                LaneChanges.ChangeIfWanted(vehicle, traffic);
            }
        }

        var known = onRoad.Count;
        insertion.Admit(time, traffic, onRoad);
        for (var i = known; i < onRoad.Count; i++)
        {
            onRoad[i].Lost = time - onRoad[i].Due;
        }
    }

    private void Drive(Vehicle vehicle)
    {
        var type = vehicle.Type;
        var speed = double.MinNative(vehicle.SafeSpeed, vehicle.CooperativeSpeed);
        if (vehicle.HaltsMade < vehicle.Route.Halts.Length)
        {
            var halt = vehicle.Route.Halts[vehicle.HaltsMade];
            speed = type.ToStop(speed, halt.Metres - vehicle.Driven);
            if (halt.Metres - vehicle.Driven < 1 && vehicle.Stands)
            {
                Halt(vehicle, halt);
                return;
            }
        }

        var slowest = double.MinNative(speed, double.MaxNative(0, vehicle.Speed - type.Deceleration));
        speed -= type.Dawdling * double.MinNative(speed, type.Acceleration) * vehicle.NextRandom();
        speed = double.MaxNative(slowest, speed);
        (vehicle.SpeedsUp, vehicle.Speed) = (speed > vehicle.Speed, speed);
        vehicle.Position += speed;
        vehicle.Driven += speed;
        vehicle.CooperativeSpeed = double.PositiveInfinity;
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
        traffic[leg.Track].Remove(vehicle);
        for (; vehicle.Position > leg.Track.Length && leg.Next is not null; leg = leg.Next)
        {
            traffic.NoteExiting(vehicle, leg.Track);
            vehicle.Position -= leg.Track.Length;
            Enter(vehicle, leg.Next.Track);
        }

        if (isStuck || (leg.EndsRoute && vehicle.Position > leg.Track.Length))
        {
            vehicle.Driven = double.PositiveInfinity;
            losses.Add(vehicle);
            return false;
        }

        traffic[leg.Track].Add(vehicle, leg);
        return true;
    }

    private void Enter(Vehicle vehicle, Track track)
    {
        if (track.Line is { IsInside: false } stopLine)
        {
            vehicle.Entered = time - vehicle.Position / vehicle.Speed;
            losses.Pass(vehicle, stopLine);
        }
        else if (track.Line is null)
        {
            (vehicle.Squeezes, vehicle.IsLocked) = (false, false);
        }
    }
}
