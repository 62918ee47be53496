using Stagecraft.Networks;
using Stagecraft.Plans;
using Stagecraft.Reports.Controllers;
using Stagecraft.Reports.Tables;

namespace Stagecraft.Reports;

/// <summary>The diagrams, tables and names of one controller in a study, whatever its kind of control.</summary>
public sealed class ControllerReport
{
    private readonly Study study;

    internal ControllerReport(Study study, Controller controller) =>
        (this.study, Controller, Kind) = (study, controller, ControlKind.Of(controller));

    /// <summary>The controller, as the network describes it.</summary>
    public Controller Controller { get; }

    /// <summary>Its part of the timing that is studied.</summary>
    public ControllerTiming Timing => study.After[Controller.Id];

    /// <summary>Its position among the network's controllers, from 1.</summary>
    public int Number => Labels.NumberOf(Controller.Id);

    /// <summary>What drawings call it: its id, or its number, such as "#3", if the network's ids are long.</summary>
    public string Tag => Labels.Tag(Controller.Id);

    /// <summary>The names of its junctions; empty if they have none.</summary>
    public string Place => Labels.PlaceOf(Controller.Id);

    /// <summary>Its type of control, cycle and offset in a few sentences, with any existing figures first.</summary>
    public string Control => ControlWording.Compared;

    /// <summary>The same as <see cref="Control"/>, without the existing figures.</summary>
    public string ControlAlone => ControlWording.Alone;

    internal ControlKind Kind { get; }

    internal ControllerTiming? Existing => study.ExistingAt(Controller.Id);

    internal NetworkLabels Labels => study.Labels;

    internal ControlWording ControlWording => new(Controller, Existing, Timing);

    /// <summary>Its stages, or its rings and barriers, as SVG text.</summary>
    public string Diagram()
    {
        var diagram = Kind.Diagrams(Labels, before: null, Timing).Single();
        return diagram.Draw(diagram.Title).Markup;
    }

    /// <summary>What each signal group shows through one cycle, as SVG text.</summary>
    public string TimingChart() => new TimingChart(Labels, Timing).Draw(Controllers.TimingChart.Title).Markup;

    /// <summary>The green times of its signal groups. Phases and other groups have separate tables.</summary>
    public IReadOnlyList<TextTable> Greens() => [.. Kind.Greens(Existing, Timing).Where(table => table.Rows.Count > 0)];

    /// <summary>The walk, clearance and leading interval of each crossing, in seconds.</summary>
    public TextTable Crossings() => new TimingSheet(Labels, Timing).Crossings();

    /// <summary>The least seconds from the end of a row's green to the start of a column's.</summary>
    public TextTable Intergreens() => new TimingSheet(Labels, Timing).Intergreens();

    /// <summary>The figures of its lane groups that have traffic.</summary>
    public TextTable LaneGroups() => new LaneGroupTable(study).At(Controller.Id);

    /// <summary>The mean green of each signal group, and its skips and max-outs. No rows if it is pretimed.</summary>
    public TextTable ActuatedGreens() => ActuatedGreenTable.At(Controller.Id, study);

    /// <summary>The traffic that one of its groups serves, such as "High Street eastbound: left, through".</summary>
    public string TrafficOf(SignalGroup group) => Labels.NameOf(Controller, group);

    /// <summary>The name of a stage or a phase, such as "stage 2", and what has green in it.</summary>
    /// <param name="place">From 0: a stage's place in the sequence, or a phase's among the signal groups.</param>
    public (string Name, string Description) DescribeStageOrPhase(int place) => Kind.Describe(Labels, Timing, place);
}
