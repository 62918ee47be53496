using Stagecraft.Meso.Graph;
using Stagecraft.Meso.State;

namespace Stagecraft.Meso.Driving;

/// <summary>Which lane a driver takes next, and whether there is room in it.</summary>
internal static class LaneChoice
{
    /// <summary>Metres of queue that a full lane counts for, which is more than any holds.</summary>
    private const double Full = 1e6;

    /// <summary>
    /// The lane with the shortest queue, allowing for each one's penalty. A wrong lane is the last resort.
    /// </summary>
    /// <param name="leg">The next leg.</param>
    /// <param name="across">The way there.</param>
    /// <param name="traffic">All queues.</param>
    /// <param name="now">Seconds on the common clock.</param>
    public static LaneOption Best(Leg leg, Connector across, Traffic traffic, double now)
    {
        if (leg.Options is [var only])
        {
            return only;
        }

        var (best, least) = (leg.Options[0], double.PositiveInfinity);
        foreach (var option in leg.Options)
        {
            var queue = traffic[option.Lane];
            var metres = option.Connector.ChangesLane ? Full / 2 : option.Penalty + queue.Occupied;
            metres += HasRoom(queue, across, traffic, now) ? 0 : Full;
            (best, least) = metres < least ? (option, metres) : (best, least);
        }

        return best;
    }

    /// <summary>Whether a vehicle can take a connector into a queue.</summary>
    public static bool HasRoom(LaneQueue queue, Connector across, Traffic traffic, double now)
    {
        // A driver follows a moving queue into a junction, but joins a standing one only where the whole car fits.
        var isMoving = queue.WaitsFor == Hindrance.None
            && (queue.First is not { } first || traffic.IsOpen(first.Option.Connector, speed: 0, now));
        var room = queue.Lane.Storage + (isMoving || !across.KeepsClear ? across.Length : -Driver.OfCar.Type.Length);
        return queue.TakenAt(now) <= double.MaxNative(0, room) || ChangePlaces(queue, across);
    }

    /// <summary>Whether two drivers each wait to leave their lane, and so let each other in.</summary>
    private static bool ChangePlaces(LaneQueue queue, Connector across) =>
        across.ChangesLane && queue is { WaitsFor: Hindrance.Room, First.Option.Connector.ChangesLane: true };
}
