using Stagecraft.Meso.Graph;
using Stagecraft.Meso.State;
using Stagecraft.Plans;
using Stagecraft.Roads;

namespace Stagecraft.Meso.Driving;

/// <summary>One try of the first vehicle in a queue to leave it. It needs its signal, room ahead, and a gap.</summary>
/// <param name="queue">The queue.</param>
/// <param name="vehicle">Its first vehicle.</param>
/// <param name="traffic">All queues and signals.</param>
/// <param name="now">Seconds on the common clock.</param>
internal struct Departure(LaneQueue queue, MesoVehicle vehicle, Traffic traffic, double now)
{
    private readonly Connector connector = vehicle.Option.Connector;
    private readonly Priority priority = traffic.PriorityAt(vehicle.Option.Connector, now);

    /// <summary>The lane that it has chosen next; null if its trip ends.</summary>
    public LaneOption? Onward { get; private set; }

    /// <summary>Metres a second at which it leaves.</summary>
    public double Speed { get; private set; }

    /// <summary>
    /// When it may be able to leave: now if it can, and infinite if only another event can free it. The queue is told
    /// what it waits for.
    /// </summary>
    public double NextChance()
    {
        var following = Following.Of(vehicle, queue, priority);
        if (queue.WaitsFor == Hindrance.None)
        {
            if (following.Time > now)
            {
                return following.Time;
            }

            queue.FirstSince = now;
        }

        Speed = following.SpeedAfter(now - queue.FirstSince);
        (queue.WaitsFor, var chance) =
            NextGreen() is var green && green > now ? (Hindrance.Signal, green)
            : NextRoom() is var room && room > now ? (Hindrance.Room, room)
            : NextGap() is var gap && gap > now ? (Hindrance.Gap, gap)
            : (Hindrance.None, now);
        return chance;
    }

    /// <summary>Takes it out of its queue, and notes what those who follow or give way need to know.</summary>
    public void Leave()
    {
        queue.ClearAt = now + connector.Discharge.ClearTime(vehicle.Driver, Speed, connector.Length);
        queue.LastJoined = Onward?.Lane is { ClearStorage: < double.PositiveInfinity } lane ? traffic[lane] : null;
        queue.ExtraHeadway = Onward is { } next && traffic[next.Lane].First is not null ? next.MergeTime : 0;
        Speed = connector.Discharge.LeavesSlowly ? Speed : vehicle.ReadySpeed;
        queue.RemoveFirst(now, Speed);
    }

    private readonly double NextGreen()
    {
        if (connector.Signal.IsNone || connector.IsInside || priority == Priority.TurnsOnRed)
        {
            return now;
        }

        return traffic.IsOpen(connector, Speed, now)
            ? traffic.Signals[connector.Signal.Value].GreenStart + connector.Discharge.StartUpTime
            : double.PositiveInfinity;
    }

    private double NextRoom()
    {
        Onward = vehicle.Next is { } leg ? LaneChoice.Best(leg, connector, traffic, now) : null;
        var ahead = Onward is null ? null : traffic[Onward.Lane];
        var blocking = queue.LastJoined is { IsInTheWay: true } turners ? turners
            : ahead is not null && !LaneChoice.HasRoom(ahead, connector, traffic, now) ? ahead
            : null;
        return blocking is null ? now : Math.Min(blocking.AwaitRoom(queue, now), queue.FirstSince + traffic.StuckAfter);
    }

    private double NextGap()
    {
        var isOnRed = priority == Priority.TurnsOnRed;
        if (connector.RightOfWay == RightOfWay.Stop && (isOnRed || connector.Signal.IsNone))
        {
            Speed = 0;
            if (vehicle.Ready + connector.Discharge.StopTime is var stopped && stopped > now)
            {
                return stopped;
            }
        }

        var foes = isOnRed ? connector.FoesOnRed! : connector.Foes;
        if (foes.Length == 0 || (traffic.StateAt(connector) == SignalState.Green && !connector.IsInside))
        {
            return now;
        }

        var waited = now - queue.FirstSince;
        var gap = connector.Discharge.CriticalGap(vehicle.Driver, Speed, connector.Length, priority, waited);
        return new GapSearch(traffic, connector, now, gap, waited).NextChance(foes);
    }
}
