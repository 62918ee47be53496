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
/// <param name="stuckAfter">Seconds after which it goes on without room.</param>
internal struct Departure(LaneQueue queue, MesoVehicle vehicle, Traffic traffic, double now, double stuckAfter)
{
    /// <summary>Seconds that a full stop costs, beyond any wait: the HCM's allowance at a stop sign.</summary>
    private const double StopSignDelay = 5;

    private readonly Connector connector = vehicle.Option.Connector;

    /// <summary>The lane that it has chosen next; null if its trip ends.</summary>
    public LaneOption? Onward { get; private set; }

    /// <summary>Metres a second at which it leaves.</summary>
    public double Speed { get; private set; }

    /// <summary>When a vehicle can leave at the earliest, given only its own speed and the vehicle before it.</summary>
    public static double Earliest(LaneQueue queue, MesoVehicle vehicle, Traffic traffic) =>
        Following(queue, vehicle, traffic.StateAt(vehicle.Option.Connector)).Time;

    /// <param name="until">When to try again; infinite if only another event can free it.</param>
    public bool IsHeld(out double until)
    {
        var state = traffic.StateAt(connector);
        var (earliest, speed) = Following(queue, vehicle, state);
        if (queue.WaitsFor == Hindrance.None)
        {
            (queue.FirstSince, until) = (Math.Max(earliest, now), earliest);
            if (earliest > now)
            {
                return true;
            }
        }

        Speed = Slowed(speed, now - queue.FirstSince);
        var isOnRed = false;
        (queue.WaitsFor, until) =
            WaitForSignal(state, ref isOnRed) is var green && green > now ? (Hindrance.Signal, green)
            : WaitForRoom() is var room && room > now ? (Hindrance.Room, room)
            : WaitForGap(state, isOnRed) is var gap && gap > now ? (Hindrance.Gap, gap)
            : (Hindrance.None, now);
        if (until > now)
        {
            return true;
        }

        Pass();
        return false;
    }

    /// <summary>A vehicle that comes too soon after the one before leaves a headway later, a little faster than it.</summary>
    private static (double Time, double Speed) Following(LaneQueue queue, MesoVehicle vehicle, SignalState state)
    {
        var (driver, connector) = (vehicle.Driver, vehicle.Option.Connector);
        var reachable = Math.Sqrt(queue.LastSpeed * queue.LastSpeed + 2 * driver.Acceleration * driver.Space);
        var speed = double.MinNative(vehicle.ReadySpeed, reachable);
        var isOnRed = state == SignalState.Red && connector.FoesOnRed is not null;
        var pace = queue.Lane.Length == 0 ? reachable + K.Ins : speed;
        var headway = connector.Discharge.Headway(driver, pace, state == SignalState.GiveWay, isOnRed);
        var time = queue.LastDeparture + vehicle.HeadwayFactor * headway;
        return time > vehicle.Ready ? (time, speed) : (vehicle.Ready, vehicle.ReadySpeed);
    }

    /// <summary>The speed to which a driver has braked, to lose some seconds before the line.</summary>
    private readonly double Slowed(double speed, double seconds) =>
        seconds > 0 ? Math.Max(0, speed - Math.Sqrt(2 * K.Brake * speed * seconds)) : speed;

    private readonly double WaitForSignal(SignalState state, ref bool isOnRed)
    {
        if (connector.Signal.IsNone || connector.IsInside)
        {
            return now;
        }

        var head = traffic.Signals[connector.Signal.Value];
        if (state >= SignalState.GiveWay)
        {
            return head.GreenStart + connector.Discharge.StartUpTime;
        }

        if (now < head.GreenEnd + connector.Discharge.YellowUsed(Speed))
        {
            return head.GreenStart + connector.Discharge.StartUpTime;
        }

        isOnRed = state == SignalState.Red && connector.FoesOnRed is not null;
        return isOnRed ? now : double.PositiveInfinity;
    }

    private double WaitForRoom()
    {
        var blocking = queue.LastJoined is { } beyond && beyond.Occupied > beyond.Lane.ClearStorage ? beyond : null;
        if (vehicle.Next is { } leg)
        {
            Onward = Emptiest(leg.Options);
            blocking ??= traffic[Onward.Lane].HasRoom(now) ? null : traffic[Onward.Lane];
        }

        if (blocking is null)
        {
            return now;
        }

        if (!blocking.Blocked.Contains(queue))
        {
            blocking.Blocked.Add(queue);
        }

        blocking.TakenAt(now);
        return Math.Min(blocking.NextRoom, queue.FirstSince + stuckAfter);
    }

    private readonly LaneOption Emptiest(LaneOption[] options)
    {
        var (best, least) = (options[0], double.PositiveInfinity);
        for (var i = 0; i < options.Length && options.Length > 1; i++)
        {
            var beside = traffic[options[i].Lane];
            var metres = options[i].Penalty + beside.Occupied + (beside.HasRoom(now) ? 0 : K.Full);
            (best, least) = metres < least ? (options[i], metres) : (best, least);
        }

        return best;
    }

    private double WaitForGap(SignalState state, bool isOnRed)
    {
        var foes = isOnRed ? connector.FoesOnRed! : connector.Foes;
        var hasToStop = connector.RightOfWay == RightOfWay.Stop && (isOnRed || connector.Signal.IsNone);
        if (hasToStop)
        {
            Speed = 0;
            if (!connector.Discharge.LeavesSlowly && vehicle.Ready + StopSignDelay > now)
            {
                return vehicle.Ready + StopSignDelay;
            }
        }

        if (foes.Length == 0 || (state == SignalState.Green && !connector.IsInside))
        {
            return now;
        }

        var waited = now - queue.FirstSince;
        var gap = connector.Discharge.CriticalGap(vehicle.Driver, Speed, connector.Length, waited);
        return new GapSearch(traffic, connector, now, gap, waited).NextChance(foes);
    }

    /// <summary>Leaves behind what those who follow, and those who give way, need to know.</summary>
    private void Pass()
    {
        queue.ClearAt = now + connector.Discharge.ClearTime(vehicle.Driver, Speed, connector.Length);
        queue.LastJoined = Onward?.Lane is { ClearStorage: < double.PositiveInfinity } lane ? traffic[lane] : null;
        Speed = connector.Discharge.LeavesSlowly ? Speed : vehicle.ReadySpeed;
    }
}
