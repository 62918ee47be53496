using Stagecraft.Networks;
using Stagecraft.Plans;
using Stagecraft.Plans.Logic;

namespace Stagecraft.Formats.Tests.Monitoring;

/// <summary>
/// Drives random calls through a controller and watches its lights, as the monitor in a cabinet does. Its rules read
/// the network alone, and share nothing with the safety check or the controller's logic.
/// </summary>
internal sealed class ConflictMonitor
{
    private const double Slack = 1e-4;

    private readonly Controller controller;
    private readonly List<Movement> movements;
    private readonly Dictionary<string, Lamp> lamps;
    private readonly Dictionary<string, List<Movement>> foes;
    private readonly RandomTraffic traffic;
    private readonly double longestWait;
    private readonly Turn farSide;
    private HashSet<string> protectedMovements = [];

    /// <param name="network">Sets the rules.</param>
    /// <param name="timing">Of the controller to watch.</param>
    /// <param name="seed">Chooses the calls.</param>
    public ConflictMonitor(Network network, ControllerTiming timing, int seed)
    {
        controller = network.Controllers.First(each => each.Id == timing.Controller);
        movements =
        [
            .. PlacedMovement.AllIn(network).Where(placed => placed.Place.Junction.Controller == controller.Id)
                .Select(placed => placed.Movement),
        ];
        lamps = controller.Groups.ToDictionary(group => group.Id, _ => new Lamp());
        foes = movements.ToDictionary(own => own.Id, own => movements.FindAll(foe => own.GivesWayTo.Contains(foe.Id)));
        traffic = new RandomTraffic(controller, movements, seed);
        farSide = network.LeftHand ? Turn.Right : Turn.Left;
        var longestCycle = timing.Cycle + timing.Actuation.Sum(interval => interval.Maximum)
            + controller.Groups.Sum(group => group.Phase?.Walk + group.Phase?.DontWalk ?? 0);
        longestWait = 3 * longestCycle + 200;
    }

    /// <summary>Each rule that was broken, with the group or movement that suffered, and when it first did.</summary>
    public Dictionary<(SafetyRule Rule, string Subject), double> Faults { get; } = [];

    /// <summary>Runs the controller from time 0 for some seconds.</summary>
    /// <param name="timing">What it runs.</param>
    /// <param name="rules">Those that it runs by.</param>
    /// <param name="seconds">How long.</param>
    public ConflictMonitor Watch(ControllerTiming timing, SignalRules rules, double seconds)
    {
        var logic = ControllerKind.Of(rules.Controller).Start(timing, rules, 0, traffic);
        Observe(logic, rules, now: 0);
        while (logic.NextDecision is var now && now < seconds)
        {
            if (logic.AdvanceTo(now))
            {
                Observe(logic, rules, now);
            }
        }

        WatchWaits(seconds);
        return this;
    }

    private void Observe(ControllerLogic logic, SignalRules rules, double now)
    {
        WatchWaits(now);
        var changed = controller.Groups
            .Where((group, place) => lamps[group.Id].Show(logic.StateOf(place), now)).ToList();
        if (now > 0)
        {
            changed.ForEach(group => WatchChange(group, now));
            movements.FindAll(turn => foes[turn.Id].Count > 0).ForEach(turn => WatchForTrap(turn, now));
        }

        protectedMovements =
            [.. rules.YieldingMovements.Where((_, place) => logic.IsProtected(place)).Select(each => each.Movement.Id)];
        foreach (var movement in movements)
        {
            var (id, vehicles) = (movement.Id, traffic.Vehicles[movement.Id]);
            Note(!protectedMovements.Contains(id) || IsClear(movement), SafetyRule.Protection, id, now);
            vehicles.MayGo = movement.Signals.Count == 0 || HasGreen(movement);
            vehicles.Dwell = foes[id].Exists(HasGreen) ? 20 : 0;
            if (vehicles.MayGo)
            {
                vehicles.Serve();
            }
        }
    }

    private void WatchChange(SignalGroup group, double now)
    {
        var lamp = lamps[group.Id];
        if (lamp.State == SignalState.Green)
        {
            Note(lamp.Before != SignalState.Yellow, SafetyRule.InterruptedGreen, group.Id, now);
            foreach (var conflict in controller.Conflicts.Where(each => each.Starting == group.Id && !each.Permitted))
            {
                var other = lamps[conflict.Ending];
                Note(other.State != SignalState.Green, SafetyRule.Conflict, group.Id, now);
                Note(now - other.GreenEnd > conflict.Intergreen - Slack, SafetyRule.Intergreen, group.Id, now);
            }
        }

        if (lamp.Before == SignalState.Green)
        {
            Note(now - lamp.GreenStart > MinGreenOf(group) - Slack, SafetyRule.MinGreen, group.Id, now);
            WatchWalk(group, now);
        }

        if (lamp.State == SignalState.Red)
        {
            Note(now - lamp.GreenEnd > group.Yellow - Slack, SafetyRule.Yellow, group.Id, now);
        }
    }

    /// <summary>Whoever has pressed the button may miss one green, but the next must let them cross.</summary>
    private void WatchWalk(SignalGroup group, double now)
    {
        var lamp = lamps[group.Id];
        var waitingSince = traffic.Pedestrians.GetValueOrDefault(group.Id)?.WaitingSince;
        Note(!(waitingSince < lamp.PreviousGreenStart), SafetyRule.Walk, group.Id, now);
    }

    private void WatchForTrap(Movement turn, double now)
    {
        var hasLostGreen = HadGreen(turn) && !HasGreen(turn) && !protectedMovements.Contains(turn.Id);
        var isOpposed = hasLostGreen && (turn.Turn == farSide || turn.Turn == Turn.UTurn)
            && foes[turn.Id].Any(foe => foe.Turn == Turn.Through && HadGreen(foe) && HasGreen(foe));
        Note(!isOpposed, SafetyRule.YellowTrap, turn.Id, now);

        bool HadGreen(Movement movement) => movement.Signals.Any(id => lamps[id].Before == SignalState.Green);
    }

    private void WatchWaits(double now)
    {
        foreach (var (id, people) in traffic.Pedestrians)
        {
            people.MoveTo(now);
            var phase = controller.Groups.First(group => group.Id == id).Phase;
            var greenFor = now - Math.Max(lamps[id].GreenStart, people.WaitingSince);
            if (lamps[id].State == SignalState.Green && greenFor > (phase?.Walk + phase?.DontWalk ?? 0) - Slack)
            {
                people.Serve();
            }
        }

        foreach (var (id, caller) in traffic.Vehicles.Concat(traffic.Pedestrians))
        {
            caller.MoveTo(now);
            Note(now - caller.WaitingSince < longestWait, SafetyRule.Served, id, now);
        }
    }

    /// <summary>An actuated phase may end after the minimum that is keyed in, and its overlaps with it.</summary>
    private double MinGreenOf(SignalGroup group) => group.Parents.Count > 0
        ? controller.Groups.Where(parent => group.Parents.Contains(parent.Id)).Min(MinGreenOf)
        : Math.Min(group.MinGreen, group.ControllerMinGreen ?? group.MinGreen);

    private bool HasGreen(Movement movement) => movement.Signals.Any(id => lamps[id].State == SignalState.Green);

    private bool IsClear(Movement movement) => HasGreen(movement) && foes[movement.Id].All(foe =>
        !HasGreen(foe) || (foe.GivesWayTo.Contains(movement.Id) && !protectedMovements.Contains(foe.Id)));

    private void Note(bool holds, SafetyRule rule, string subject, double now)
    {
        if (!holds)
        {
            Faults.TryAdd((rule, subject), now);
        }
    }
}
