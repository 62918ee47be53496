using System.Xml.Linq;
using Stagecraft.Formats.Sumo.Export.Actuated;
using Stagecraft.Formats.Sumo.Export.Actuated.Rings;
using Stagecraft.Formats.Sumo.Export.Roads;
using Stagecraft.Formats.Sumo.Signals;
using Stagecraft.Maps;
using Stagecraft.Networks;
using Stagecraft.Plans;

namespace Stagecraft.Formats.Sumo.Export;

/// <summary>
/// One controller with one timing, as SUMO is to run it: with its actuation, where that can be written.
/// </summary>
internal sealed class ExportedController
{
    private readonly SignalHeads heads;
    private readonly ControllerTiming timing;
    private readonly SignalRules rules;
    private readonly List<NumberedPhase> phases;
    private readonly RingLightStates states;

    public ExportedController(SignalHeads heads, ControllerTiming timing, MappedApproaches streets)
    {
        (this.heads, this.timing, rules) = (heads, timing, SignalRules.Of(streets.Index, heads.Controller));
        phases = NumberedPhase.AllOf(PhaseSettings.AllOf(timing, rules));
        states = new RingLightStates(phases, Controller, streets);
    }

    /// <summary>A sentence if it is actuated, but runs fixed in SUMO; otherwise null.</summary>
    public string? Warning => IsActuated && Obstacle() is { } obstacle
        ? $"SUMO runs controller '{Controller.Id}' as fixed, with no actuation, because {obstacle}."
        : null;

    public bool RunsActuated => IsActuated && Obstacle() is null;

    private Controller Controller => rules.Controller;

    private bool IsActuated => timing.Actuation.Count > 0
        || (Controller.Control != ControlType.Pretimed && Controller.Groups.Any(group => group.Actuation is not null));

    /// <summary>Its programme with every green in full.</summary>
    public Programme FixedTime(string name) => heads.ProgrammeFor(timing, rules, name);

    /// <summary>Its <c>tlLogic</c>, after any detectors that this reads.</summary>
    public List<XElement> Write(string name, RoadLayout roads)
    {
        if (!RunsActuated)
        {
            return [SignalsFile.ElementOf(FixedTime(name))];
        }

        var programme = new CustomProgramme(heads, Controller, FixedTime(name), roads);
        return Controller.HasRings
            ? new RingProgramme(phases, Controller, timing.Cycle, programme).Write(states)
            : new StageProgramme(timing, rules, programme).Write();
    }

    private string? Obstacle() =>
        !Controller.HasRings ? StageProgramme.ObstacleTo(timing)
        : phases.Count == 0 ? "its timing does not give each phase one green"
        : states.AreTooMany ? "its lights can take too many states to list"
        : RingProgramme.ObstacleTo(phases, Controller);
}
