using Stagecraft.Networks;

namespace Stagecraft.Formats.Sumo.Export.Roads;

/// <summary>The lanes of a junction that lead into one of its exits, and the lane that each takes there.</summary>
internal sealed class ExitLanes
{
    private readonly Turn nearTurn;

    /// <summary>For each approach, the lanes that turn in side by side, from the kerb outwards.</summary>
    private readonly List<List<(int Lane, Movement Movement)>> turns;

    /// <summary>The lanes of a slip road that gives way to nobody, and so needs lanes of its own.</summary>
    private readonly List<(int Lane, Movement Movement)> slip;

    /// <param name="approaches">The lanes of each approach to the junction.</param>
    /// <param name="leadsIn">Whether a movement takes this exit.</param>
    /// <param name="nearTurn">The turn that keeps to the kerb.</param>
    public ExitLanes(IEnumerable<List<StopLane>> approaches, Func<Movement, bool> leadsIn, Turn nearTurn)
    {
        this.nearTurn = nearTurn;
        Movements = [.. approaches.SelectMany(lanes => lanes).SelectMany(lane => lane.Movements).Where(leadsIn)];
        turns = [.. approaches.Select(Turning).Where(turn => turn.Count > 0)];
        var signalled = Movements.Any(movement => movement.Signals.Count > 0);
        slip = turns.Find(turn => signalled && turn.TrueForAll(lane => IsFree(lane.Movement))) ?? [];
        turns.Remove(slip);

        List<(int, Movement)> Turning(List<StopLane> lanes) =>
        [
            .. from lane in lanes.Index()
               let busiest = lane.Item.Movements.Where(leadsIn).MaxBy(movement => movement.Flow)
               where busiest is not null
               select (lane.Index, busiest),
        ];
    }

    public IReadOnlyList<Movement> Movements { get; }

    /// <summary>How many lanes the exit needs if none is to merge within the junction.</summary>
    public int Width => slip.Count + turns.Select(turn => turn.Count).DefaultIfEmpty().Max();

    /// <summary>
    /// Traffic enters by the exit's main lanes, and not by one that most would have to leave at once. A turn across the
    /// oncoming flow takes the outer ones, and any other those nearest the kerb.
    /// </summary>
    public IEnumerable<(Movement Movement, int From, int To)> Into(PlainEdge exit)
    {
        var (lanes, main) = (exit.Lanes, exit.MainLanes);
        var taken = slip.Select((turn, place) => (turn.Movement, turn.Lane, Math.Min(place, lanes - 1)));
        return taken.Concat(
            from turn in turns
            let outer = CrossSection.SideOf(turn[0].Movement.Turn, nearTurn) > 0 ? main.Last + 1 - turn.Count : 0
            let wanted = Math.Max(outer, Math.Max(main.First, slip.Count))
            let first = Math.Min(wanted, Math.Max(0, lanes - turn.Count))
            from lane in turn.Index()
            select (lane.Item.Movement, lane.Item.Lane, Math.Min(first + lane.Index, lanes - 1)));
    }

    private bool IsFree(Movement movement) =>
        movement.Turn == nearTurn && movement.Signals.Count + movement.GivesWayTo.Count == 0;
}
