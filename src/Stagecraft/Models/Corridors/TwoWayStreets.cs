namespace Stagecraft.Corridors;

/// <summary>Pairs each direction of a street with the way back.</summary>
/// <remarks>They are matched by controller, since each side of a divided road can have its own junctions.</remarks>
internal static class TwoWayStreets
{
    /// <summary>The busiest first. A street with one controller, or with no traffic, is no corridor.</summary>
    public static IEnumerable<Corridor> Among(IEnumerable<(string? Name, Course Course)> found)
    {
        var runs = found.Where(run => run.Course.ControllerCount > 1)
            .OrderByDescending(run => run.Course.Traffic).ToList();
        var byStep = runs.Index().SelectMany(run => Steps(run.Item.Course), (run, step) => (run.Index, Step: step))
            .ToLookup(each => each.Step, each => each.Index);
        var taken = new HashSet<int>();
        var corridors = new List<Corridor>();
        foreach (var (place, (name, outbound)) in runs.Index().Where(run => run.Item.Course.Traffic > 0))
        {
            if (!taken.Add(place))
            {
                continue;
            }

            var opposite = Steps(outbound).SelectMany(step => byStep[(step.To, step.From)])
                .Where(other => !taken.Contains(other))
                .GroupBy(other => other).MaxBy(steps => steps.Count())?.Key;
            var inbound = opposite is { } back && taken.Add(back) ? Beside(runs[back].Course, outbound) : null;
            corridors.Add(new Corridor(name, outbound, inbound));
        }

        return corridors.OrderByDescending(corridor => corridor.Courses.Sum(course => course.Traffic));
    }

    private static IEnumerable<(string From, string To)> Steps(Course course) =>
        course.Signals.Zip(course.Signals.Skip(1), (from, to) => (From: from.Controller, To: to.Controller))
            .Where(step => step.From != step.To);

    /// <summary>The part of the way back that lies beside the way out.</summary>
    public static Course? Beside(Course inbound, Course outbound)
    {
        var shared = outbound.Signals.Select(signal => signal.Controller).ToHashSet();
        return inbound.Between(signal => shared.Contains(signal.Controller));
    }
}
