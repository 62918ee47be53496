using Stagecraft.Formats.Sumo.Export.Actuated.Rules;
using Stagecraft.Maps;
using Stagecraft.Networks;
using Stagecraft.Plans;

namespace Stagecraft.Formats.Sumo.Export.Actuated.Rings;

/// <summary>Every state that a ring-barrier controller's lights can take, each under a number.</summary>
/// <remarks>A number has a digit for each ring's phase and light, and then a bit for each green overlap.</remarks>
internal sealed class RingLightStates(List<NumberedPhase> phases, Controller controller, MappedApproaches streets)
{
    private const int Lights = 4;

    /// <summary>Three rings with two phases in each of four barriers have 1,372 states.</summary>
    private const double MostStates = 2000, MostOverlapCases = 1e6;

    /// <summary>SUMO's numbers are exact up to here.</summary>
    private const double LargestNumber = 1e15;

    private readonly List<List<NumberedPhase>> rings =
        [.. phases.GroupBy(phase => phase.Ring, (_, ring) => ring.ToList())];

    private readonly List<SignalGroup> overlaps = [.. controller.Groups.Where(group => group.Phase is null)];

    private readonly List<Movement> yielding =
    [
        .. from placed in streets.Index.Movements
           where placed.Place.Junction.Controller == controller.Id && placed.Movement.GivesWayTo.Count > 0
           select placed.Movement,
    ];

    /// <summary>Whether there are too many to list.</summary>
    public bool AreTooMany
    {
        get
        {
            var states = Barriers.Sum(barrier => Product(ring => 1 + 3 * ring.Count(each => each.Barrier == barrier)));
            var choices = Product(ring => 1 + ring.Count(phase => overlaps.Exists(phase.Drives)));
            return states > MostStates || states * choices > MostOverlapCases
                || WeightOfOverlap(overlaps.Count) > LargestNumber
                || (overlaps.Count > 0 && All().Count > MostStates);

            double Product(Func<List<NumberedPhase>, int> count) =>
                rings.Aggregate(1.0, (product, ring) => product * count(ring));
        }
    }

    private IEnumerable<int> Barriers => phases.Select(phase => phase.Barrier).Distinct();

    /// <summary>The number of the present state, as SUMO works it out.</summary>
    /// <param name="variables">Those of the rings, in the order in which their first phases start.</param>
    /// <param name="isGreen">Whether the group with an id has green.</param>
    public Term NumberOf(List<RingVariables> variables, Func<string, Term> isGreen)
    {
        var digits = variables.Select((ring, place) =>
            (ring.Light > 0) * (ring.Latest * Lights + ring.Light) * WeightOfRing(place));
        var bits = overlaps.Select((overlap, place) => isGreen(overlap.Id) * WeightOfOverlap(place));
        return Term.Sum(digits.Concat(bits));
    }

    public Dictionary<long, SignalStep> All()
    {
        var states = new Dictionary<long, SignalStep>();
        var ofRings = Barriers.SelectMany(barrier => Combinations(rings.Select(ring => StatesOf(ring, barrier))));
        foreach (var state in ofRings)
        {
            foreach (var green in GreenOverlaps(state))
            {
                var digits = state.Select((ring, place) => ring.Digit * WeightOfRing(place));
                var number = (long)(digits.Sum() + green.Sum(overlap => WeightOfOverlap(overlaps.IndexOf(overlap))));
                if (!states.ContainsKey(number))
                {
                    states[number] = StepOf(state, green);
                }
            }
        }

        return states;
    }

    private static List<RingState> StatesOf(List<NumberedPhase> ring, int barrier) =>
    [
        new(null, PhaseLight.Cleared),
        .. from phase in ring
           where phase.Barrier == barrier
           from light in Enum.GetValues<PhaseLight>()
           select new RingState(phase, light),
    ];

    /// <summary>Each way to take one item from every list.</summary>
    private static IEnumerable<List<T>> Combinations<T>(IEnumerable<IEnumerable<T>> lists)
    {
        IEnumerable<List<T>> combinations = [[]];
        foreach (var list in lists)
        {
            combinations = combinations.SelectMany(_ => list, (begun, item) => begun.Append(item).ToList());
        }

        return combinations;
    }

    private double WeightOfRing(int place) => Math.Pow(Lights * (phases.Count + 1), place);

    private double WeightOfOverlap(int place) => WeightOfRing(rings.Count) * Math.Pow(2, place);

    /// <summary>Each set of overlaps that can have green, whatever phases the rings have chosen to run next.</summary>
    private IEnumerable<List<SignalGroup>> GreenOverlaps(List<RingState> state)
    {
        var choices = rings.Select(ring => ring.Where(phase => overlaps.Exists(phase.Drives)).Append(null));
        return
            from next in Combinations(choices)
            from isCrossing in (bool[])[false, true]
            select overlaps.FindAll(overlap => state.Index().Any(ring => ring.Item.Phase?.Drives(overlap) == true
                && (ring.Item.Light == PhaseLight.Green
                    || (isCrossing ? next : [next[ring.Index]]).Exists(phase => phase?.Drives(overlap) == true))));
    }

    private SignalStep StepOf(List<RingState> state, List<SignalGroup> greenOverlaps)
    {
        var green = Showing(PhaseLight.Green).Union(greenOverlaps.Select(overlap => overlap.Id)).ToList();
        return new SignalStep(ProgrammeClock.ShortestWait)
        {
            Green = [.. green],
            Yellow = [.. Showing(PhaseLight.Yellow).Except(green)],
            Protected = [.. yielding.Where(turn => turn.GivesWayTo.All(IsHeld)).Select(turn => turn.Id)],
        };

        IEnumerable<string> Showing(PhaseLight light) =>
            from signal in controller.Groups
            where state.Exists(ring => ring.Light == light && ring.Phase!.Drives(signal))
            select signal.Id;

        // A foe is held while a green that conflicts with it has yet to end, so that it cannot start without warning.
        bool IsHeld(string foe) => streets.Index.Movement(foe) is { Movement.Signals: [_, ..] signals } placed
            && placed.Place.Junction.Controller == controller.Id
            && PhasesBehind(signals).All(phase =>
                state.Exists(ring => ring.Light == PhaseLight.Green && ring.Phase!.ConflictsWith(phase)));
    }

    private IEnumerable<NumberedPhase> PhasesBehind(ValueList<string> groups) =>
        phases.Where(phase => controller.Groups.Any(group => groups.Contains(group.Id) && phase.Drives(group)));

    /// <summary>A ring's latest phase in the barrier, if it has run any, and that phase's light.</summary>
    private sealed record RingState(NumberedPhase? Phase, PhaseLight Light)
    {
        public int Digit => Light == PhaseLight.Cleared ? 0 : Phase!.Number * Lights + (int)Light;
    }
}
