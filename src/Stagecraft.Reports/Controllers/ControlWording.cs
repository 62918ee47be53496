using Stagecraft.Networks;
using Stagecraft.Plans;

namespace Stagecraft.Reports.Controllers;

/// <summary>Says how a controller runs a timing: its type of control, its cycle, and any offset.</summary>
/// <param name="controller">The controller.</param>
/// <param name="today">Its existing timing, if it has one.</param>
/// <param name="timing">The timing that is shown.</param>
internal sealed class ControlWording(Controller controller, ControllerTiming? today, ControllerTiming timing)
{
    private readonly bool isRetimed = today is not null && today.Groups != timing.Groups;

    public bool HasOffset => controller.HasOffsetWhen(isRetimed);

    /// <summary>The offset, led by today's if that differs and was in use.</summary>
    public string Offset =>
        HasOffset ? TimingTables.Change(controller.HasOffsetWhen(false) ? today?.Offset : null, timing.Offset) : "none";

    /// <summary>All of it in a few sentences, each figure led by today's if that differs.</summary>
    public string Compared => Sentences(TimingTables.Change(today?.Cycle, timing.Cycle), Offset);

    /// <summary>The same without today's figures.</summary>
    public string Alone => Sentences(Wording.Seconds(timing.Cycle), Wording.Seconds(timing.Offset));

    private static string NameOf(ControlType control) => control switch
    {
        ControlType.ActuatedCoordinated => "Actuated and coordinated",
        ControlType.ActuatedUncoordinated => "Actuated and uncoordinated",
        ControlType.SemiActuatedUncoordinated => "Semi-actuated and uncoordinated",
        _ => "Pretimed",
    };

    private string Sentences(string cycle, string offset)
    {
        var control = controller.ControlWhen(isRetimed);
        var kind = NameOf(control)
            + (control == controller.Control ? "" : $" (today {NameOf(controller.Control).ToLowerInvariant()})");
        return HasOffset
            ? $"{kind}. {CoordinatedPhases()}Cycle {cycle} s. Offset {offset} s, to {Moment()}."
            : $"{kind}, so it has no offset. With every green in full, its cycle is {cycle} s.";
    }

    private string CoordinatedPhases() => controller.Reference?.Phases switch
    {
        null => "",
        [var only] => $"The coordinated phase is {only}. ",
        var phases => $"The coordinated phases are {Wording.List(phases)}. ",
    };

    private string Moment()
    {
        if (controller.Reference is not { } reference)
        {
            return ControlKind.Of(controller).CycleStart;
        }

        var which = reference.Point == ReferencePoint.LastGreen ? "later" : "earlier";
        var phase = reference.Phases is [var only]
            ? $"phase {only}"
            : $"the {which} of phases {string.Join(" and ", reference.Phases)}";
        return reference.Point switch
        {
            ReferencePoint.DontWalk => $"the start of flashing don't walk of {phase}",
            ReferencePoint.Yellow => $"the start of yellow of {phase}",
            ReferencePoint.End => $"the end of all-red of {phase}",
            _ => $"the start of green of {phase}",
        };
    }
}
