using Stagecraft.Networks;
using Stagecraft.Plans;
using Stagecraft.Reports.Svg;

namespace Stagecraft.Reports.Controllers;

/// <summary>The diagrams, tables and wording that differ from one kind of controller to another.</summary>
/// <remarks>To add a kind, derive a class from this one and choose it in <see cref="Of"/>.</remarks>
internal abstract class ControlKind
{
    /// <summary>The moment that the offset refers to, unless the controller names one.</summary>
    public abstract string CycleStart { get; }

    /// <summary>The heading of a column of <see cref="Lengths"/>.</summary>
    public abstract string LengthsHeading { get; }

    public static ControlKind Of(Controller controller) =>
        controller.HasRings ? new RingBarrierControl(controller) : new StageControl();

    /// <summary>How the cycle is shared out, in one short line.</summary>
    public abstract string Lengths(ControllerTiming timing);

    /// <summary>What has green in which order, and for how long, in one line.</summary>
    public abstract string Sequence(ControllerTiming timing);

    /// <summary>The order as a table for the timing sheet, with its file name and its caption.</summary>
    public abstract (string Name, string Caption, TextTable Table) Order(
        ControllerTiming? before, ControllerTiming after);

    /// <summary>The green times of all signal groups, in tables that may be empty.</summary>
    public abstract IEnumerable<TextTable> Greens(ControllerTiming? before, ControllerTiming after);

    /// <param name="labels">The network.</param>
    /// <param name="before">The existing timing, if it differs. With null there is exactly one diagram.</param>
    /// <param name="after">The timing that is studied.</param>
    public abstract IEnumerable<ControllerDiagram> Diagrams(
        NetworkLabels labels, ControllerTiming? before, ControllerTiming after);

    /// <summary>The stages that the timing chart marks, each with its start in seconds.</summary>
    public abstract IReadOnlyList<(Stage Stage, double Start)> ChartedStages(
        NetworkLabels labels, ControllerTiming timing);

    /// <inheritdoc cref="ControllerReport.DescribeStageOrPhase" path="/summary"/>
    public abstract (string Name, string Description) Describe(
        NetworkLabels labels, ControllerTiming timing, int place);
}

/// <summary>A diagram of a controller that is yet to be drawn.</summary>
/// <param name="Name">Ends the name of its file.</param>
/// <param name="Title">For readers who cannot see it.</param>
/// <param name="Draw">Draws it with a title.</param>
internal sealed record ControllerDiagram(string Name, string Title, Func<string, SvgDrawing> Draw)
{
    public string Caption { get; init; } = Title;
}
