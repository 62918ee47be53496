using Stagecraft.Maps;
using Stagecraft.Networks;

namespace Stagecraft.Formats.Sumo.Export.Roads;

/// <summary>A street as a row of edges, with a new one wherever its lanes change. The last has its id.</summary>
internal sealed class Carriageway
{
    /// <summary>Metres within which lanes merge, where more enter a street than it has.</summary>
    private const double ShortestMerge = 50, LongestMerge = 100;

    /// <summary>Metres at each end of the drawn line that its junctions may cover.</summary>
    private const double Margin = 25;

    private readonly MappedApproach street;
    private readonly double length;

    /// <param name="street">The street.</param>
    /// <param name="length">Metres of it to build.</param>
    /// <param name="lanes">Those at its stop line.</param>
    /// <param name="entering">The most lanes that enter it side by side.</param>
    /// <param name="course">Its line on the map.</param>
    public Carriageway(MappedApproach street, double length, List<StopLane> lanes, int entering, List<Point> course)
    {
        (this.street, this.length) = (street, length);
        var sections = SectionsOf(lanes, entering);
        var from = street.Start is { } start ? SumoIds.Id(start.Id) : AddNode(course[0], street.Starts.Count);
        foreach (var (place, section) in sections.Index())
        {
            var next = sections.ElementAtOrDefault(place + 1);
            var shape = PlaneGeometry.Part(course, Drawn(section.Start, course), Drawn(next?.Start ?? 0, course));
            var to = next is null
                ? SumoIds.Id(street.End.Id)
                : AddNode(shape[^1], section.Lanes.Count(lane => lane == section.Lanes[^1]));
            var id = next is null ? SumoIds.Edge(street.Id) : $"{SumoIds.Edge(street.Id)}#{place}";
            var metres = section.Start - (next?.Start ?? 0);
            Edges.Add(new PlainEdge(id, from, to, section.Lanes.Count, metres, street.Approach.Limit, shape)
            {
                Name = street.Approach.Name,
                IsMajor = street.Movements.MaxBy(movement => movement.Flow)?.GivesWayTo.Count == 0,
                MainLanes = MainLanesOf(section, lanes),
            });
            if (place > 0)
            {
                Join(sections[place - 1].Lanes, section.Lanes);
            }

            from = to;
        }
    }

    public List<PlainNode> Nodes { get; } = [];

    public List<PlainEdge> Edges { get; } = [];

    public List<PlainLink> Links { get; } = [];

    private List<Section> SectionsOf(List<StopLane> lanes, int entering)
    {
        List<Section> sections =
        [
            .. from start in lanes.Select(lane => lane.Length).Distinct()
               orderby start descending
               select new Section(start, [.. Enumerable.Range(0, lanes.Count).Where(i => lanes[i].Length >= start)]),
        ];

        // With no room to merge, the lanes that enter run straight into the bays.
        while (sections.Count > 1 && entering > sections[0].Lanes.Count && MergeLength() < ShortestMerge)
        {
            sections = [sections[1] with { Start = length }, .. sections[2..]];
        }

        var (first, merge) = (sections[0], MergeLength());
        if (entering > first.Lanes.Count && merge >= ShortestMerge)
        {
            var extra = Enumerable.Repeat(first.Lanes[^1], entering - first.Lanes.Count);
            sections[0] = first with { Start = length - merge };
            sections.Insert(0, first with { Lanes = [.. first.Lanes, .. extra] });
        }

        return sections;

        double MergeLength() => Math.Min(LongestMerge, (length - (sections.ElementAtOrDefault(1)?.Start ?? 0)) * 2 / 3);
    }

    private (int First, int Last) MainLanesOf(Section section, List<StopLane> lanes)
    {
        var turn = street.Movements.MaxBy(movement => movement.Flow)?.Turn;
        Predicate<int> isMain = lane => lanes[lane].Movements.Any(movement => movement.Turn == turn);
        return section.Lanes.Exists(isMain)
            ? (section.Lanes.FindIndex(isMain), section.Lanes.FindLastIndex(isMain))
            : (0, section.Lanes.Count - 1);
    }

    /// <summary>Links the last two edges. Each lane runs on, and a bay opens from the lane beside it.</summary>
    private void Join(List<int> before, List<int> after)
    {
        var (from, to) = (Edges[^2], Edges[^1]);
        Links.AddRange(before.Select((lane, place) => new PlainLink(from, place, to, after.IndexOf(lane))));
        foreach (var bay in after.Except(before))
        {
            var beside = before.MinBy(lane => Math.Abs(lane - bay));
            Links.Add(new PlainLink(from, before.IndexOf(beside), to, after.IndexOf(bay)));
        }
    }

    /// <summary>Drivers from two merging lanes take turns. SUMO has no such rule for more.</summary>
    private string AddNode(Point position, int merging)
    {
        Nodes.Add(new($"{SumoIds.Id(street.Id)}#{Nodes.Count}", position, merging == 2 ? "zipper" : "priority"));
        return Nodes[^1].Id;
    }

    /// <summary>How far along the drawn line a place lies, given its metres before the stop line.</summary>
    private double Drawn(double beforeStopLine, List<Point> course)
    {
        var whole = PlaneGeometry.LengthOf(course);
        var margin = Math.Min(Margin, whole / 3);
        return beforeStopLine <= 0 ? whole
            : beforeStopLine >= length ? 0
            : margin + (whole - 2 * margin) * (1 - beforeStopLine / length);
    }

    /// <param name="Start">Metres before the stop line.</param>
    /// <param name="Lanes">For each of its lanes, the one at the stop line that it becomes.</param>
    private sealed record Section(double Start, List<int> Lanes);
}
