using Stagecraft.Formats.Sumo.Roads;
using Stagecraft.Formats.Sumo.Signals;
using Stagecraft.Networks;
using Stagecraft.Plans;

namespace Stagecraft.Formats.Sumo.Mapping;

/// <summary>The detectors that SUMO 1.15 builds for a programme, and which of them it reads in each phase.</summary>
internal sealed class ProgrammeDetectors(MappedController controller, Programme programme, ProgrammeActuation actuation)
{
    /// <summary>Metres that SUMO reckons for each queued vehicle.</summary>
    private const double QueuedLength = 7.5;

    private static readonly string[] MotorClasses = ["passenger", "bus", "truck", "taxi", "delivery", "tram", "rail"];

    private readonly HashSet<string?> lanesWithout =
    [
        .. actuation.OtherParameters.Where(param => param["value"] == ProgrammeActuation.NoDetector)
            .Select(param => param["key"]),
    ];

    private IEnumerable<LaneSet> LaneSets =>
        controller.StopLines.Where(line => line.Edge.IsStreet).SelectMany(line => line.LaneSets);

    public ValueList<StageDetector> In(int phase)
    {
        var state = programme.Phases[phase].State;
        var detectors =
            from lanes in LaneSets
            from lane in lanes.Lanes
            where actuation.IsDelayBased ? HasGreen(lane, state) : HasLoop(lane) && IsRead(lane, state)
            select actuation.IsDelayBased ? RangeOn(lane, lanes) : LoopOn(lane, lanes);
        return [.. detectors.Distinct()];
    }

    /// <summary>The loops that no phase reads. They matter only to a programme that chooses among phases.</summary>
    public ValueList<StageDetector> Unread()
    {
        var states = programme.Phases.Where((_, place) => actuation.Phases[place].IsExtensible).ToList();
        var unread =
            from lanes in LaneSets
            from lane in lanes.Lanes
            where actuation.ChoosesPhases && HasLoop(lane) && !states.Exists(phase => IsRead(lane, phase.State))
            select LoopOn(lane, lanes);
        return [.. unread.Distinct()];
    }

    private static bool HasOneLane(Edge edge) =>
        edge.Lanes.Count(lane => MotorClasses.Any(lane.Permissions.Allow)) == 1;

    /// <summary>Some metres before a lane's end, or fewer if the way back ends or forks before that.</summary>
    private static double RoomFor(double distance, Lane lane)
    {
        var (room, seen) = (lane.Length, new HashSet<Lane>());
        while (room < distance && seen.Add(lane) && lane.Edge.Entries.FindAll(link => link.To == lane) is [var only])
        {
            (room, lane) = (room + only.Length + only.From.Length, only.From);
        }

        return Math.Min(distance, room);
    }

    private static double Metres(double length) => Math.Round(Math.Min(length, Limits.DetectorDistance), 2);

    private IEnumerable<Link> LinksOf(Lane lane) => lane.Links.Where(link => link.Signal?.Controller == controller.Id);

    private bool HasGreen(Lane lane, string state) =>
        LinksOf(lane).Any(link => state[link.Signal!.Index] is 'G' or 'g');

    private IEnumerable<PhaseActuation> ExtensibleGreensOf(Lane lane) =>
        actuation.Phases.Where((phase, place) => phase.IsExtensible && HasGreen(lane, programme.Phases[place].State));

    private bool HasLoop(Lane lane) => ExtensibleGreensOf(lane).Any() && !lanesWithout.Contains(lane.Id);

    /// <summary>
    /// A loop is read only while nothing can make traffic stand on it: all its lane's links may go, and so may those of
    /// any lane with a loop that they lead into.
    /// </summary>
    private bool IsRead(Lane lane, string state) => LinksOf(lane)
        .Where(link => link.Turn != Turn.UTurn && HasLoop(link.To))
        .Select(link => link.To).Prepend(lane)
        .SelectMany(LinksOf).All(link => CountsAsGreen(link, state));

    /// <summary>
    /// A link that gives way counts on a street of one lane. Elsewhere it counts beside a link of its lane that has
    /// priority, if it is a U-turn or never has priority itself.
    /// </summary>
    private bool CountsAsGreen(Link link, string state)
    {
        var index = link.Signal!.Index;
        if (state[index] != 'g' || HasOneLane(link.From.Edge))
        {
            return state[index] is 'G' or 'g';
        }

        var isMinor = link.Turn == Turn.UTurn || programme.Phases.All(phase => phase.State[index] != 'G');
        return isMinor && LinksOf(link.From).Any(other => state[other.Signal!.Index] == 'G');
    }

    private StageDetector LoopOn(Lane lane, LaneSet lanes)
    {
        var clearedVehicles = ExtensibleGreensOf(lane).Min(phase => phase.Minimum) / actuation.PassingTime + 0.5;
        var far = RoomFor(Math.Min(actuation.DetectorGap * lane.Speed, clearedVehicles * QueuedLength), lane);
        var length = Math.Min(far, actuation.DetectorLength);
        return new StageDetector(lanes.Id, Metres(far - length), Metres(length));
    }

    private StageDetector RangeOn(Lane lane, LaneSet lanes) =>
        new(lanes.Id, 0, Metres(actuation.DetectorRange > 0 ? actuation.DetectorRange : lane.Length));
}
