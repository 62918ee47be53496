using Stagecraft.Meso.Driving;
using Stagecraft.Meso.Graph;
using Stagecraft.Meso.Signals;
using Stagecraft.Meso.State;
using Stagecraft.Plans;
using Stagecraft.Scenarios;

namespace Stagecraft.Meso;

/// <summary>
/// Moves every vehicle of a period from queue to queue, under one timing. The clock goes from one event to the next: a
/// vehicle sets off, the first of a queue tries to leave, or a controller decides.
/// </summary>
internal sealed class MesoRun
{
    /// <summary>
    /// Seconds for which a run may go on after the period, so that holding traffic back gains nothing.
    /// </summary>
    private const double ClearingTime = 3600;

    /// <summary>Events between two looks at the cancellation token.</summary>
    private const int EventsBetweenChecks = 4096;

    /// <summary>
    /// An event takes about as long as this many steps of the vehicle simulation, in which work is counted.
    /// </summary>
    private const int StepsPerEvent = 2;

    private readonly MesoNetwork network;
    private readonly Traffic traffic;
    private readonly RunningController[] controllers;
    private readonly MesoVehicle[] vehicles;
    private readonly StreetDelays streets;
    private readonly MesoLosses losses;

    /// <summary>The number of a lane, or the complement of a controller's, with the time at which it acts.</summary>
    private readonly PriorityQueue<int, double> events = new();

    private int started, finished;
    private double now;

    private MesoRun(MesoNetwork network, Timing timing, int seed)
    {
        (this.network, now) = (network, network.Start);
        var random = new SeededRandom((ulong)seed);
        vehicles = DrawVehicles(network, ref random);
        traffic = new Traffic(network);
        var (timings, detectors) = (timing.ByController(), new LaneDetectors(network, traffic, random));
        controllers =
        [
            .. from controller in network.Controllers
               select new RunningController(controller, timings[controller.Rules.Controller.Id], network, detectors),
        ];
        (streets, losses) = (new StreetDelays(network, traffic), new MesoLosses(network, traffic));
        events.EnqueueRange(controllers.Select((controller, number) => (~number, controller.NextDecision)));
    }

    /// <param name="network">The streets and their traffic.</param>
    /// <param name="timing">It covers every controller.</param>
    /// <param name="seed">Decides the departures, the drivers and their turns.</param>
    /// <param name="cancellation">Ends the run, with figures that mean nothing.</param>
    public static RunResult Run(MesoNetwork network, Timing timing, int seed, CancellationToken cancellation = default)
    {
        var run = new MesoRun(network, timing, seed);
        var steps = 0L;
        while (run.finished < run.vehicles.Length && run.NextEvent())
        {
            if (++steps % EventsBetweenChecks == 0 && cancellation.IsCancellationRequested)
            {
                break;
            }
        }

        foreach (var queue in run.traffic.Queues)
        {
            run.losses.AddUnfinished(queue, network.End + ClearingTime);
        }

        return run.losses.Total(run.vehicles) with { Steps = steps * StepsPerEvent };
    }

    private static MesoVehicle[] DrawVehicles(MesoNetwork network, ref SeededRandom random)
    {
        var drawn = new List<MesoVehicle>();
        foreach (var source in network.Sources)
        {
            source.Draw(network.Start, network.End, random.Split(), Add);
        }

        var vehicles = drawn.ToArray();
        Array.Sort(Array.ConvertAll(vehicles, vehicle => vehicle.Due), vehicles);
        return vehicles;

        void Add(MesoTrip trip, double due, SeededRandom own) => drawn.Add(new MesoVehicle(trip, due, own));
    }

    /// <returns>False if nothing more happens before the run's end.</returns>
    private bool NextEvent()
    {
        var time = events.TryPeek(out var number, out var soonest) ? soonest : double.PositiveInfinity;
        if (started < vehicles.Length && vehicles[started].Due <= time)
        {
            SetOff(vehicles[started++]);
            return true;
        }

        if (time > network.End + ClearingTime)
        {
            return false;
        }

        now = time;
        events.Dequeue();
        if (number < 0)
        {
            Decide(~number);
        }
        else if (traffic.Queues[number] is var queue && queue.NextTry == time)
        {
            queue.NextTry = double.PositiveInfinity;
            TryToLeave(queue);
        }

        return true;
    }

    private void SetOff(MesoVehicle vehicle)
    {
        now = vehicle.Due;
        vehicle.Route = streets.Fastest(vehicle.Trip.Routes, now);
        vehicle.Take(vehicle.Route.Start);
        (vehicle.Ready, vehicle.Unhindered) = (now, now);
        vehicle.ReadySpeed = vehicle.TopSpeed = Math.Min(vehicle.Trip.Speed, vehicle.Wanted(vehicle.Option.Lane.Limit));
        Join(vehicle);
    }

    private void Decide(int number)
    {
        var controller = controllers[number];
        if (controller.Decide(now))
        {
            foreach (var queue in controller.Queues)
            {
                if (queue.WaitsFor is Hindrance.Signal or Hindrance.Gap)
                {
                    Schedule(queue, now);
                }
            }
        }

        events.Enqueue(~number, controller.NextDecision);
    }

    private void TryToLeave(LaneQueue queue)
    {
        if (queue.First is not { } vehicle)
        {
            return;
        }

        var departure = new Departure(queue, vehicle, traffic, now);
        if (departure.NextChance() is var chance && chance > now)
        {
            Schedule(queue, chance);
            return;
        }

        losses.Leave(vehicle, now);
        departure.Leave();
        MoveUp(queue);
        if (departure.Onward is { } option)
        {
            Travel.Into(option, vehicle, now, departure.Speed);
            Join(vehicle);
        }
        else
        {
            losses.Finish(vehicle, now);
            finished++;
        }
    }

    /// <summary>Once a vehicle has left a queue, the next may follow, and those who wait for room there.</summary>
    private void MoveUp(LaneQueue queue)
    {
        foreach (var blocked in queue.Blocked)
        {
            if (blocked.WaitsFor == Hindrance.Room)
            {
                Schedule(blocked, Math.Max(now, queue.NextRoom));
            }
        }

        queue.Blocked.Clear();
        ScheduleFirst(queue);
    }

    private void Join(MesoVehicle vehicle)
    {
        var queue = traffic[vehicle.Option.Lane];
        queue.Add(vehicle);
        if (queue.First == vehicle)
        {
            ScheduleFirst(queue);
        }
    }

    private void ScheduleFirst(LaneQueue queue)
    {
        if (queue.First is { } first)
        {
            var priority = traffic.PriorityAt(first.Option.Connector, now);
            Schedule(queue, double.MaxNative(now, Following.Of(first, queue, priority).Time));
        }
    }

    /// <summary>An earlier try takes the place of a later one, whose event is then passed over.</summary>
    private void Schedule(LaneQueue queue, double time)
    {
        if (time < queue.NextTry)
        {
            queue.NextTry = time;
            events.Enqueue(queue.Lane.Number, time);
        }
    }
}
