using System.Runtime.CompilerServices;
using Stagecraft.Vehicles.Graph;

namespace Stagecraft.Vehicles.State;

/// <summary>The vehicles whose fronts are on one track, in order.</summary>
internal struct TrackVehicles
{
    /// <summary>How far the exiting vehicle had driven when its tail was level with the track's start.</summary>
    private double exitingAtStart;

    public Vehicle? First { get; private set; }

    public Vehicle? Last { get; private set; }

    /// <summary>Metres that they would take up as a standing queue.</summary>
    public double Space { get; private set; }

    /// <summary>The last to have driven off its end, for as long as its tail is still on it.</summary>
    public Vehicle? Exiting { get; private set; }

    /// <summary>Metres from the track's start to the tail of <see cref="Exiting"/>.</summary>
    public readonly double ExitingTail => Exiting!.Driven - exitingAtStart;

    /// <summary>The nearest vehicle whose front is at or beyond a position.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Vehicle? AheadOf(double position)
    {
        var ahead = Last;
        while (ahead is not null && ahead.Position < position)
        {
            ahead = ahead.Ahead;
        }

        return ahead;
    }

    public void Add(Vehicle vehicle, RouteLeg leg)
    {
        var ahead = AheadOf(vehicle.Position);
        var behind = ahead is null ? First : ahead.Behind;
        Join(ahead, vehicle);
        Join(vehicle, behind);
        Space += vehicle.Space;
        vehicle.Leg = leg;
    }

    public void Remove(Vehicle vehicle)
    {
        Join(vehicle.Ahead, vehicle.Behind);
        Space -= vehicle.Space;
    }

    /// <summary>Notes that a vehicle's front has passed the end. Its position is still on this track.</summary>
    public void NoteExiting(Vehicle vehicle) => (Exiting, exitingAtStart) = (vehicle, vehicle.Driven - vehicle.Tail);

    public void ForgetExiting() => Exiting = null;

    private void Join(Vehicle? ahead, Vehicle? behind)
    {
        ahead?.Behind = behind;
        behind?.Ahead = ahead;
        First = ahead is null ? behind : First;
        Last = behind is null ? ahead : Last;
    }
}
