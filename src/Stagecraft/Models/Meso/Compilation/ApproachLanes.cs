using Stagecraft.Flow;
using Stagecraft.Meso.Graph;
using Stagecraft.Networks;

namespace Stagecraft.Meso.Compilation;

/// <summary>
/// The lanes of one approach, cut into sections wherever a bay starts. Up to there, a bay's traffic uses the nearest
/// lane beside it, so a full bay blocks that lane, and a long queue in that lane blocks the bay.
/// </summary>
internal sealed class ApproachLanes
{
    private const double Spacing = FlowConstants.QueueSpacing;

    private readonly Turn nearTurn;

    /// <summary>The lane group of each lane at the stop line, from the kerb outwards.</summary>
    private readonly List<LaneGroup> across;

    /// <summary>From the stop line back, each with a lane or null for every place across.</summary>
    private readonly List<Lane?[]> sections = [];

    /// <param name="approach">The approach.</param>
    /// <param name="nearTurn">The turn that keeps to the kerb.</param>
    /// <param name="all">Takes the new lanes.</param>
    public ApproachLanes(Approach approach, Turn nearTurn, List<Lane> all)
    {
        this.nearTurn = nearTurn;
        across =
        [
            .. from lanes in approach.LaneGroups.Reverse()
               where lanes.Movements.Any(movement => movement.Turn != Turn.Crossing)
               orderby lanes.Movements.Average(movement => SideOf(movement.Turn))
               from lane in Enumerable.Repeat(lanes, lanes.Lanes)
               select lane,
        ];

        var lengths = LengthsOf(approach);
        var start = 0.0;
        foreach (var end in lengths.Distinct().Order())
        {
            var section = new Lane?[across.Count];
            foreach (var place in Enumerable.Range(0, across.Count).Where(place => lengths[place] >= end))
            {
                all.Add(section[place] = NewLane(all.Count, start, end, approach, across[place]));
                sections.LastOrDefault()?[place]?.Upstream = section[place];
            }

            sections.Add(section);
            start = end;
        }
    }

    /// <summary>The lanes at the stop line that a movement uses, from the kerb outwards.</summary>
    public IEnumerable<Lane> StopLanesOf(Movement movement, LaneGroup lanes) =>
        PlacesOf(movement, lanes).Select(place => sections[0][place]!);

    /// <summary>The way along the approach, given the last leg, which ends at the stop line.</summary>
    public Leg LegTo(Leg last, Movement movement, LaneGroup lanes)
    {
        var (leg, places) = (last, PlacesOf(movement, lanes));
        foreach (var section in sections.Skip(1))
        {
            places = [.. places.Select(place => NearestIn(section, place)).Distinct()];
            var next = leg;
            leg = new Leg { Options = [.. places.Select(place => new LaneOption(Onwards(place, section), next))] };
            foreach (var option in next.Options)
            {
                option.Lane.Feeders.AddRange([.. leg.Options.Select(each => each.Lane).Except(option.Lane.Feeders)]);
            }
        }

        return leg;

        Connector Onwards(int place, Lane?[] section)
        {
            var fastest = lanes.SaturationFlow > across[place].SaturationFlow ? lanes : across[place];
            return new Connector(section[place]!, new StatedDischarge(fastest, movement));
        }
    }

    /// <summary>Room comes back at the speed at which the lane's queue starts to move.</summary>
    private static Lane NewLane(int number, double start, double end, Approach approach, LaneGroup lanes)
    {
        var places = Math.Max(1, Math.Round(end / Spacing) - Math.Round(start / Spacing));
        var wave = (places - 1) * 3600 / lanes.SaturationFlow - (end - start) / approach.Speed;
        return new Lane(number, end - start, approach.Speed)
        {
            Storage = (places - 0.5) * Spacing,
            WaveTime = Math.Max(0, wave),
        };
    }

    private static int NearestIn(Lane?[] section, int place) => Enumerable.Range(0, section.Length)
        .Where(other => section[other] is not null).MinBy(other => Math.Abs(other - place));

    /// <summary>Metres of each lane. The longest run the whole way, and each bay is a whole number of cars.</summary>
    private List<double> LengthsOf(Approach approach)
    {
        var longest = across.Select(lanes => lanes.Storage ?? approach.Length).DefaultIfEmpty().Max();
        var longestBay = Math.Min(longest, approach.Length - 2 * Spacing);
        return across.ConvertAll(lanes => lanes.Storage is { } bay && bay < longestBay
            ? Math.Max(1, Math.Round(bay / Spacing)) * Spacing
            : approach.Length);
    }

    /// <summary>
    /// Traffic ahead, or else the busiest turn, has every lane of its group. Each other turn has those on its own side:
    /// one, unless its share of the flow fills more.
    /// </summary>
    private List<int> PlacesOf(Movement movement, LaneGroup lanes)
    {
        var places = Enumerable.Range(0, across.Count).Where(place => ReferenceEquals(across[place], lanes)).ToList();
        var main = lanes.Movements.MaxBy(other => (other.Turn == Turn.Through, other.Flow))!;
        var width = lanes.Flow > 0 ? (int)Math.Max(1, Math.Round(lanes.Lanes * movement.Flow / lanes.Flow)) : 1;
        var side = SideOf(movement.Turn) - SideOf(main.Turn);
        return side == 0 ? places : side < 0 ? places[..width] : places[^width..];
    }

    private int SideOf(Turn turn) => turn switch
    {
        Turn.Through or Turn.Crossing => 0,
        Turn.UTurn => 2,
        _ => turn == nearTurn ? -1 : 1,
    };
}
