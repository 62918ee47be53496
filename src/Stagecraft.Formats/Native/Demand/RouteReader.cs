using Stagecraft.Formats.Native.Reading;

namespace Stagecraft.Formats.Native.Demand;

/// <summary>Adds up origin–destination flows along their routes.</summary>
internal sealed class RouteReader
{
    /// <summary>A suggestion costs a pass over every id, so a thoroughly broken file gets only so many.</summary>
    private const int MostSuggestions = 100;

    private readonly List<DemandApproach> arms;
    private readonly KnownIds known;
    private readonly Dictionary<string, (DemandApproach Arm, DemandMovement Movement)> movements = [];
    private readonly Dictionary<(string Lanes, string Upstream), double> feeds = [];
    private readonly AssignedFlows assignment = new() { Trips = 0 };
    private int suggestions;

    public RouteReader(List<DemandApproach> arms, KnownIds known)
    {
        (this.arms, this.known) = (arms, known);
        foreach (var arm in arms)
        {
            foreach (var movement in arm.Movements)
            {
                movements.TryAdd(movement.Id, (arm, movement));
                assignment.Flows[movement.Id] = 0;
            }
        }
    }

    public AssignedFlows Read(FieldReader routes)
    {
        foreach (var route in routes.AtLeastOne("route").Sections(AllowedKeys.Route))
        {
            var subject = route["name"].Text() is { } name ? $"Route {FieldReader.Quote(name)}" : "The route";
            var flow = route["flow"].Required().Flow();
            var occupancy = route["occupancy"].Occupancy();
            if (ReadSteps(route["via"], subject) is { } steps && flow > 0)
            {
                Add(steps, flow.Value, occupancy);
            }
        }

        var byLanes = feeds.ToLookup(feed => feed.Key.Lanes, feed => (feed.Key.Upstream, Flow: feed.Value));
        foreach (var (arm, lanes) in arms.SelectMany(arm => arm.LaneGroups, (arm, lanes) => (arm, lanes)))
        {
            assignment.Feeds[lanes.Id] = [.. byLanes[lanes.Id].Select(feed => arm.Feed(feed.Upstream, feed.Flow))];
        }

        return assignment;
    }

    private static Step? Towards(Step step, Step next, string subject)
    {
        var onward = step.Movements.FindAll(movement => movement.Exit == next.Arm.Id);
        if (onward.Count > 0)
        {
            return step with { Movements = onward };
        }

        var exits = step.Movements.Select(movement => movement.Exit).OfType<string>().Distinct().ToList();
        next.Field.Fail(
            $"{subject} breaks off: {FieldReader.Quote(step.Field.Text()!)} does not lead to approach '{next.Arm.Id}'.",
            exits.Count > 0
                ? $"It leads to: {string.Join(", ", exits)}. List every approach on the way."
                : "It leaves the network. End the route there, or give the movement an 'exit'.");
        return null;
    }

    private static Step? AsLast(Step step, string subject)
    {
        if (step.Movements.DistinctBy(each => (each.Movement.Turn, each.Exit)).Count() == 1)
        {
            return step;
        }

        step.Field.Fail(
            $"{subject} does not say how it leaves approach '{step.Arm.Id}'.",
            $"End it with one of: {string.Join(", ", step.Movements.Select(movement => movement.Id))}.");
        return null;
    }

    /// <summary>The movements that the route makes at each junction, or null if it has a fault.</summary>
    private List<Step>? ReadSteps(FieldReader via, string subject)
    {
        var named = via.Required().AtLeastOne("approach").Items().ConvertAll(item => ReadStep(item, subject));
        var steps = new List<Step>();
        foreach (var (place, step) in named.Index())
        {
            var narrowed = (step, named.ElementAtOrDefault(place + 1)) switch
            {
                (not null, { } next) => Towards(step, next, subject),
                (not null, _) when place == named.Count - 1 => AsLast(step, subject),
                _ => null,
            };
            if (narrowed is not null)
            {
                steps.Add(narrowed);
            }
        }

        return steps.Count == named.Count ? steps : null;
    }

    private Step? ReadStep(FieldReader item, string subject)
    {
        if (item.Text() is not { } name)
        {
            return null;
        }

        var found = known.Movements(name).Where(movements.ContainsKey).Select(id => movements[id]).ToList();
        if (found.Count > 0)
        {
            return new Step(item, found[0].Arm, found.ConvertAll(each => each.Movement));
        }

        var meant = suggestions++ < MostSuggestions
            ? Spelling.Nearest(name, arms.Select(arm => arm.Id).Concat(movements.Keys))
            : null;
        item.Fail(
            $"{subject} names {FieldReader.Quote(name)}, which is no approach or movement for vehicles.",
            meant is null ? "Write APPROACH, APPROACH.TURN or a movement's id." : $"Did you mean '{meant}'?");
        return null;
    }

    private void Add(List<Step> steps, double flow, double? occupancy)
    {
        assignment.Trips += flow;
        foreach (var (place, step) in steps.Index())
        {
            foreach (var (movement, part) in step.Split(flow))
            {
                Load(movement, part, occupancy ?? movement.Movement.Occupancy);
                foreach (var (upstream, fed) in place > 0 ? steps[place - 1].Split(part) : [])
                {
                    var link = (movement.Lanes.Id, upstream.Id);
                    feeds[link] = feeds.GetValueOrDefault(link) + fed;
                }
            }
        }
    }

    /// <summary>Adds to a movement's flow, and keeps its occupancy at the mean of all that it carries.</summary>
    private void Load(DemandMovement movement, double flow, double occupancy)
    {
        var total = assignment.Flows[movement.Id] += flow;
        var mean = assignment.Occupancies.GetValueOrDefault(movement.Id, occupancy);
        assignment.Occupancies[movement.Id] = occupancy == mean ? mean : mean + (occupancy - mean) * flow / total;
    }

    /// <summary>One item of a route, and the movements that it may stand for.</summary>
    private sealed record Step(FieldReader Field, DemandApproach Arm, List<DemandMovement> Movements)
    {
        /// <summary>A turn that several lane groups serve is spread over them by their numbers of lanes.</summary>
        public IEnumerable<(DemandMovement Movement, double Flow)> Split(double flow)
        {
            var lanes = Movements.Sum(LanesOf);
            return Movements.Select(movement => (movement, flow * LanesOf(movement) / lanes));
        }

        private static double LanesOf(DemandMovement movement) => Math.Max(1, movement.Lanes.Lanes);
    }
}
