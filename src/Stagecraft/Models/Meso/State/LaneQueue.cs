using Stagecraft.Meso.Graph;

namespace Stagecraft.Meso.State;

/// <summary>The vehicles in one lane during a run. Times are seconds on the common clock.</summary>
internal sealed class LaneQueue(Lane lane)
{
    /// <summary>The spaces that vehicles have left, each with the time at which it reaches the lane's start.</summary>
    private readonly Queue<(double Time, double Metres)> returning = [];

    private MesoVehicle? last;

    /// <summary>Metres of vehicles in it, and of the spaces that are still on their way back.</summary>
    private double taken;

    /// <summary>Seconds in which vehicles have stood in it, and the time up to which those are counted.</summary>
    private double standing, countedUntil = double.NegativeInfinity;

    public Lane Lane => lane;

    public MesoVehicle? First { get; private set; }

    /// <summary>What holds up that one.</summary>
    public Hindrance WaitsFor { get; set; }

    /// <summary>Since when that one has been at the line.</summary>
    public double FirstSince { get; set; }

    /// <summary>When that one next tries to leave; infinite if it waits to be told.</summary>
    public double NextTry { get; set; } = double.PositiveInfinity;

    /// <summary>When the last vehicle left.</summary>
    public double LastDeparture { get; private set; } = double.NegativeInfinity;

    /// <summary>Metres a second at which it left.</summary>
    public double LastSpeed { get; private set; }

    /// <summary>Its length in metres.</summary>
    public double LastLength { get; private set; }

    /// <summary>The connector by which it left.</summary>
    public Connector? LastConnector { get; private set; }

    /// <summary>Until when it holds up those who give way to it.</summary>
    public double ClearAt { get; set; } = double.NegativeInfinity;

    /// <summary>Seconds by which it holds up the next, beyond a usual headway.</summary>
    public double ExtraHeadway { get; set; }

    /// <summary>The queue that it joined, if that one can grow until it is in the way here.</summary>
    public LaneQueue? LastJoined { get; set; }

    /// <summary>The queues whose first vehicles wait for a vehicle to leave here.</summary>
    public List<LaneQueue> Blocked { get; } = [];

    /// <summary>Metres of the vehicles in it.</summary>
    public double Occupied { get; private set; }

    /// <summary>Whether its last vehicle holds up all those in the lane before.</summary>
    public bool IsInTheWay => First is not null && Occupied > lane.ClearStorage;

    /// <summary>When more room next reaches its start; infinite if none is on its way.</summary>
    public double NextRoom => returning.TryPeek(out var space) ? space.Time : double.PositiveInfinity;

    /// <summary>Metres of it that are taken, as a driver at its start sees them.</summary>
    public double TakenAt(double time)
    {
        while (returning.TryPeek(out var space) && space.Time <= time)
        {
            taken -= returning.Dequeue().Metres;
        }

        // Rounding errors must not close an empty lane that has no storage.
        return First is null && returning.Count == 0 ? taken = Occupied = 0 : taken;
    }

    /// <summary>Notes that another queue waits for room here, and says when there may be some.</summary>
    public double AwaitRoom(LaneQueue waiting, double time)
    {
        if (!Blocked.Contains(waiting))
        {
            Blocked.Add(waiting);
        }

        TakenAt(time);
        return NextRoom;
    }

    public void Add(MesoVehicle vehicle)
    {
        vehicle.Behind = null;
        if (First is null)
        {
            First = vehicle;
        }
        else
        {
            last!.Behind = vehicle;
        }

        last = vehicle;
        taken += vehicle.Driver.Space;
        Occupied += vehicle.Driver.Space;
    }

    public void RemoveFirst(double time, double speed)
    {
        CountStanding(time);
        var vehicle = First!;
        (First, WaitsFor) = (vehicle.Behind, Hindrance.None);
        (LastDeparture, LastSpeed) = (time, speed);
        (LastLength, LastConnector) = (vehicle.Driver.Type.Length, vehicle.Option.Connector);
        Occupied -= vehicle.Driver.Space;
        if (double.IsFinite(lane.Storage))
        {
            returning.Enqueue((time + lane.WaveTime, vehicle.Driver.Space));
        }
    }

    /// <summary>Seconds in which vehicles have stood in it since this was last asked.</summary>
    public double TakeStandingTime(double time)
    {
        CountStanding(time);
        (var seconds, standing) = (standing, 0);
        return seconds;
    }

    private void CountStanding(double time)
    {
        standing += First is null ? 0 : double.MaxNative(0, time - double.MaxNative(First.Ready, countedUntil));
        countedUntil = time;
    }
}

/// <summary>What keeps the first vehicle of a lane at its line.</summary>
internal enum Hindrance
{
    None,
    Signal,
    Room,
    Gap,
}
