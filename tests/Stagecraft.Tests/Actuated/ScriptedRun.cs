using Stagecraft.Networks;
using Stagecraft.Plans;
using Stagecraft.Plans.Logic;
using Stagecraft.TestSupport;

namespace Stagecraft.Tests.Actuated;

/// <summary>Runs a controller from time 0, with detectors that are on at stated times, and notes its lights.</summary>
internal sealed class ScriptedRun(Func<Scenario> build) : IDetectorSource
{
    private readonly List<(string Input, double From, double To)> script = [];

    public ScriptedRun(EightPhases junction)
        : this(junction.Build)
    {
    }

    public List<DetectionZone> Zones { get; } = [];

    /// <summary>Keeps the detectors in a movement's lanes on for a time, or for an instant.</summary>
    public ScriptedRun Vehicle(string movement, double from, double? to = null)
    {
        script.Add((movement, from, to ?? from));
        return this;
    }

    public ScriptedRun Pedestrian(string phase, double time) => Vehicle($"walk {phase}", time);

    public DetectorInput ForVehicles(DetectionZone zone)
    {
        Zones.Add(zone);
        return InputOf(zone.Movements[0]);
    }

    public DetectorInput ForPedestrians(SignalGroup group) => InputOf($"walk {group.Id}");

    public (ControllerLogic Logic, SignalRules Rules) Start()
    {
        var scenario = build();
        var rules = SignalRules.Of(new NetworkIndex(scenario.Network), "X");
        return (ControllerKind.Of(rules.Controller).Start(scenario.Existing.Controllers[0], rules, 0, this), rules);
    }

    /// <summary>A group's greens, such as "0-5 20-", up to a time.</summary>
    public string Greens(string group, double until = 200) =>
        Spans((logic, rules) => logic.StateOf(rules.PlaceOf(group)) == SignalState.Green, until);

    public string Spans(Func<ControllerLogic, SignalRules, bool> holds, double until = 200)
    {
        var (logic, rules) = Start();
        var (text, held) = ("", false);
        for (var now = 0.0; now < until; now = logic.NextDecision)
        {
            logic.AdvanceTo(now);
            if (holds(logic, rules) != held)
            {
                held = !held;
                text += held ? $" {now}-" : $"{now}";
            }
        }

        return text.Trim();
    }

    private Input InputOf(string name) => new([.. script.Where(on => on.Input == name).Select(on => (on.From, on.To))]);

    private sealed class Input((double From, double To)[] times) : DetectorInput
    {
        public override double LastActuation(double now)
        {
            var last = double.NegativeInfinity;
            foreach (var (from, to) in times)
            {
                last = from <= now ? Math.Max(last, Math.Min(to, now)) : last;
            }

            return last;
        }
    }
}
