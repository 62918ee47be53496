using System.Runtime.CompilerServices;
using Stagecraft.Demand;
using Stagecraft.Vehicles.Graph;

namespace Stagecraft.Vehicles.State;

/// <summary>One vehicle in one run, in metres and seconds.</summary>
internal sealed class Vehicle
{
    /// <summary>Metres a second below which a vehicle stands.</summary>
    public const double StandingSpeed = 0.1;

    private SeededRandom random;

    public Vehicle(RoutedTrip trip, double due, SeededRandom random)
    {
        (Trip, Type, Route, Due) = (trip, trip.Type, trip.Routes[0], due);
        Leg = Route.Lanes[0];
        SpeedFactor = Math.Clamp(Type.SpeedFactor + Type.SpeedFactorDeviation * random.NextNormal(), 0.2, 2);
        (Length, Space) = (Type.Length, Type.Length + Type.MinGap);
        this.random = random;
    }

    public RoutedTrip Trip { get; }

    public VehicleType Type { get; }

    public double Length { get; }

    /// <summary>What it takes up of a standing queue.</summary>
    public double Space { get; }

    /// <summary>When it wants to set off.</summary>
    public double Due { get; }

    /// <summary>The speed that it wants, as a multiple of the limit.</summary>
    public double SpeedFactor { get; }

    public Route Route { get; set; }

    public RouteLeg Leg { get; set; }

    /// <summary>Of its front, along its track.</summary>
    public double Position { get; set; }

    /// <summary>Of its front, along its route; infinite once it has arrived.</summary>
    public double Driven { get; set; }

    public double Speed { get; set; }

    /// <summary>Whether it is faster than a second ago.</summary>
    public bool SpeedsUp { get; set; }

    /// <summary>The highest that is safe in the coming second.</summary>
    public double SafeSpeed { get; set; }

    /// <summary>The speed that it keeps below in the coming second, to make room for a change of lane.</summary>
    public double CooperativeSpeed { get; set; } = double.PositiveInfinity;

    /// <summary>Its speed, where a fall is forgotten only slowly. It sets how far the driver plans ahead.</summary>
    public double RecentSpeed { get; set; }

    /// <summary>The speed that the next lane out would lately have gained; negative for the next one in.</summary>
    public double SpeedGain { get; set; }

    /// <summary>Rises to 1 while it could keep to the kerb and does not.</summary>
    public double KerbPreference { get; set; }

    /// <summary>Seconds for which it has stood.</summary>
    public int Standing { get; set; }

    /// <summary>Whether it waits for room beyond the junction ahead.</summary>
    public bool KeepsClear { get; set; }

    /// <summary>Whether it has given up waiting for those who stand across its path in this junction.</summary>
    public bool Squeezes { get; set; }

    /// <summary>One on another path through the junction that keeps it from moving.</summary>
    public Vehicle? HeldBy { get; set; }

    /// <summary>Whether it has been part of a lock-up in this junction.</summary>
    public bool IsLocked { get; set; }

    /// <summary>When it passed its last stop line. Inside a junction, the earlier goes first.</summary>
    public double Entered { get; set; }

    /// <summary>How many of its planned halts are behind it.</summary>
    public int HaltsMade { get; set; }

    /// <summary>Whether it stands at one of them, and so is not stuck.</summary>
    public bool IsHalting { get; set; }

    /// <summary>The last signal that it passed.</summary>
    public SignalIndex LastSignal { get; set; } = SignalIndex.None;

    /// <summary>Seconds that it has lost since that signal.</summary>
    public double Lost { get; set; }

    /// <summary>How often it has come to a stand since that signal.</summary>
    public int Stops { get; set; }

    /// <summary>The next on its track.</summary>
    public Vehicle? Ahead { get; set; }

    public Vehicle? Behind { get; set; }

    public double Tail => Position - Length;

    public bool Stands => Speed < StandingSpeed;

    /// <summary>Whether it is no faster than one second after a stand.</summary>
    public bool IsStarting => Speed <= Type.Acceleration;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double WantedOn(Track track) => double.MinNative(Type.TopSpeed, SpeedFactor * track.Limit);

    /// <summary>From 0 up to 1.</summary>
    public double NextRandom() => random.Next();
}
