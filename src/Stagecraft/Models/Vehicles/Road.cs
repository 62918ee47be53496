using Stagecraft.Vehicles.Streets;

namespace Stagecraft.Vehicles;

/// <summary>What drivers can see at one moment of a run: the other vehicles, and the signals.</summary>
internal sealed class Road(int tracks, Lights lights)
{
    /// <summary>How many tracks back a driver looks. The ways multiply where streets are very short.</summary>
    public const int MostTracks = 8;

    /// <summary>Metres back within which a vehicle on an earlier track counts as following.</summary>
    private const double Mirror = 40;

    private readonly LaneVehicles[] columns = new LaneVehicles[tracks];
    private readonly List<Track> beingLeft = [];

    public Lights Lights => lights;

    public ref LaneVehicles this[Track track] => ref columns[track.Number];

    /// <summary>Notes that a vehicle's front has passed a track's end. Its position is still on that track.</summary>
    public void NoteLeaver(Vehicle vehicle, Track track)
    {
        if (this[track].Leaver is null)
        {
            beingLeft.Add(track);
        }

        this[track].NoteLeaver(vehicle);
    }

    /// <summary>Frees the tracks that the tails of their leavers have left too.</summary>
    public void ForgetLeavers() => beingLeft.RemoveAll(track =>
    {
        var isFree = this[track].LeaverTail >= track.Length;
        if (isFree)
        {
            this[track].ForgetLeaver();
        }

        return isFree;
    });

    /// <summary>The nearest vehicle ahead of a place on a route, and the metres to its tail.</summary>
    public Neighbour Ahead(Leg leg, double position, double within)
    {
        if (this[leg.Track].AheadOf(position) is { } ahead)
        {
            return new Neighbour(ahead, ahead.Tail - position);
        }

        if (this[leg.Track].Leaver is { } leaver)
        {
            return new Neighbour(leaver, this[leg.Track].LeaverTail - position);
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
    public bool TrafficFills(Leg lane, double metres)
    {
        for (var leg = lane; leg is not null && metres >= 0; leg = leg.Next)
        {
            metres -= leg.Track.Gate is null ? this[leg.Track].Space : 0;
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
        var isOpen = track.Gate is not { } gate || lights.At(gate) == Light.Green;
        foreach (var source in isOpen && tracks > 0 && distance < Mirror ? track.Sources : [])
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
