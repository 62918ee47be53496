using Stagecraft.Meso.Graph;

namespace Stagecraft.Meso.State;

/// <summary>One vehicle in one run. Times are seconds on the common clock, and speeds metres a second.</summary>
internal sealed class MesoVehicle
{
    /// <summary>The standard deviation of drivers' headways, over their mean.</summary>
    private const double HeadwaySpread = 0.15;

    private SeededRandom random;

    public MesoVehicle(MesoTrip trip, double due, SeededRandom random)
    {
        (Trip, Driver, Route, Due) = (trip, trip.Driver, trip.Routes[0], due);
        Option = Route.Start;
        var type = Driver.Type;
        SpeedFactor = Math.Clamp(type.SpeedFactor + type.SpeedFactorDeviation * random.NextNormal(), 0.2, 2);
        HeadwayFactor = 1 + HeadwaySpread * random.NextNormal();
        this.random = random;
    }

    public MesoTrip Trip { get; }

    public Driver Driver { get; }

    /// <summary>When it wants to set off.</summary>
    public double Due { get; }

    /// <summary>The speed that it wants, as a multiple of the limit.</summary>
    public double SpeedFactor { get; }

    /// <summary>Its headways, as a multiple of the mean driver's.</summary>
    public double HeadwayFactor { get; }

    public MesoRoute Route { get; set; }

    /// <summary>The lane that it is in, and its way out.</summary>
    public LaneOption Option { get; private set; }

    /// <summary>The leg after this one, with any turning shares drawn; null if its trip ends here.</summary>
    public Leg? Next { get; private set; }

    /// <summary>When it would reach the end of its lane if nothing held it up.</summary>
    public double Ready { get; set; }

    /// <summary>Its speed there in that case.</summary>
    public double ReadySpeed { get; set; }

    /// <summary>Its speed there after a long enough run-up.</summary>
    public double TopSpeed { get; set; }

    /// <summary>When it would be there if it had lost no time since its losses were last added up.</summary>
    public double Unhindered { get; set; }

    /// <summary>How often it has stopped since then.</summary>
    public int Stops { get; set; }

    /// <summary>Whether it has stopped since it last drove freely.</summary>
    public bool IsQueued { get; set; }

    /// <summary>The last movement that its losses were added to; null if none.</summary>
    public int? LastMovement { get; set; }

    /// <summary>Metres along its route to the end of its lane.</summary>
    public double Driven { get; set; }

    /// <summary>How many of its planned halts are behind it.</summary>
    public int HaltsMade { get; set; }

    /// <summary>The next in its lane.</summary>
    public MesoVehicle? Behind { get; set; }

    public double Wanted(double limit) => double.MinNative(Driver.Type.TopSpeed, SpeedFactor * limit);

    /// <summary>Its own random numbers decide its turns, so it takes the same way under every plan.</summary>
    public void Take(LaneOption option)
    {
        (Option, Next) = (option, option.Next);
        while (Next is { Options.Length: 0 })
        {
            Next = Draw(Next.Branches);
        }
    }

    private Leg? Draw((Leg Leg, double Share)[] branches)
    {
        var pick = random.Next();
        foreach (var (leg, share) in branches)
        {
            if ((pick -= share) < 0)
            {
                return leg;
            }
        }

        return null;
    }
}
