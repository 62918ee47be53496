using Stagecraft.Plans;
using Stagecraft.Vehicles.Graph;

namespace Stagecraft.Vehicles.State;

/// <summary>What drivers can see at one moment of a run: the other vehicles, and the signals.</summary>
internal sealed class TrafficState(int tracks, SignalStates signals)
{
    /// <summary>How many tracks back a driver looks. The ways multiply where streets are very short.</summary>
    public const int MostTracks = 8;

    /// <summary>Metres back within which a vehicle on an earlier track counts as following.</summary>
    private const double RearView = 40;

    private readonly TrackVehicles[] vehicles = new TrackVehicles[tracks];
    private readonly List<Track> beingLeft = [];

    public SignalStates Signals => signals;

    public ref TrackVehicles this[Track track] => ref vehicles[track.Number];

    /// <summary>Notes that a vehicle's front has passed a track's end. Its position is still on that track.</summary>
    public void NoteExiting(Vehicle vehicle, Track track)
    {
        if (this[track].Exiting is null)
        {
            beingLeft.Add(track);
        }

        this[track].NoteExiting(vehicle);
    }

    /// <summary>Frees the tracks that the tails of their exiting vehicles have left too.</summary>
    public void ForgetExited() => beingLeft.RemoveAll(track =>
    {
        var isFree = this[track].ExitingTail >= track.Length;
        if (isFree)
        {
            this[track].ForgetExiting();
        }

        return isFree;
    });

    /// <summary>The nearest vehicle ahead of a place on a route, and the metres to its tail.</summary>
    public Neighbour Ahead(RouteLeg leg, double position, double within)
    {
        if (this[leg.Track].AheadOf(position) is { } ahead)
        {
            return new Neighbour(ahead, ahead.Tail - position);
        }

        if (this[leg.Track].Exiting is { } exiting)
        {
            return new Neighbour(exiting, this[leg.Track].ExitingTail - position);
        }

        var distance = leg.Track.Length - position;
        for (var next = leg.Next; next is not null && distance < within; next = next.Next)
        {
            if (this[next.Track].Last is { } last)
            {
                return new Neighbour(last, distance + last.Tail);
            }

            distance += next.Track.Length;
        }

        return Neighbour.None;
    }

    /// <summary>Whether the vehicles in a lane and along its route would queue for more than some metres.</summary>
    public bool TrafficFills(RouteLeg lane, double metres)
    {
        for (var leg = lane; leg is not null && metres >= 0; leg = leg.Next)
        {
            metres -= leg.Track.Line is null ? this[leg.Track].Space : 0;
        }

        return metres < 0;
    }

    /// <summary>The nearest vehicle that drives up to a place, and the metres from its front.</summary>
    public Neighbour Behind(Track track, double position)
    {
        var behind = this[track].AheadOf(position) is { } ahead ? ahead.Behind : this[track].First;
        return behind is null
            ? Upstream(track, position, MostTracks)
            : new Neighbour(behind, position - behind.Position);
    }

    private Neighbour Upstream(Track track, double distance, int tracks)
    {
        var nearest = Neighbour.None;
        var isOpen = track.Line is not { } line || signals.At(line) == SignalState.Green;
        foreach (var source in isOpen && tracks > 0 && distance < RearView ? track.Sources : [])
        {
            var first = this[source].First;
            var found = first is null ? Upstream(source, distance + source.Length, tracks - 1)
                : first.Leg.Next?.Track == track ? new Neighbour(first, distance + source.Length - first.Position)
                : Neighbour.None;
            nearest = found.Distance < nearest.Distance ? found : nearest;
        }

        return nearest;
    }
}

/// <summary>A vehicle ahead or behind, if there is one, and the metres to it.</summary>
internal readonly record struct Neighbour(Vehicle? Vehicle, double Distance)
{
    public static Neighbour None => new(null, double.PositiveInfinity);
}
