using Stagecraft.Networks;
using Stagecraft.Plans;
using Stagecraft.Reports.Svg;

namespace Stagecraft.Reports.Controllers;

/// <summary>A controller's stages in order, with a sketch of each of its junctions in each.</summary>
internal static class StageDiagram
{
    private const double Tile = 160, Radius = 60, Row = 2 * Radius + 14, Heading = 44;
    private const int InRow = 6;

    /// <summary>The diagram of the timing that is studied, whose title says whether that is a new one.</summary>
    public static ControllerDiagram Of(NetworkLabels labels, ControllerTiming timing, bool isChanged) =>
        new("stages", isChanged ? "Stages after" : "Stages", title => Draw(labels, timing, title));

    /// <summary>The stages that a timing runs, each with its start in seconds.</summary>
    public static ValueList<(Stage Stage, double Start)> StagesOf(NetworkLabels labels, ControllerTiming timing) =>
        timing.FindStages(SignalRules.Of(labels.Index, timing.Controller));

    public static SvgDrawing Draw(NetworkLabels labels, ControllerTiming timing, string title)
    {
        var stages = StagesOf(labels, timing);
        var sketches = labels.JunctionsOf(timing.Controller).Select(each => new JunctionSketch(labels, each)).ToList();
        var width = Math.Clamp(stages.Count, 2, InRow) * Tile;
        var key = KeyFor(labels.Index.FindController(timing.Controller)!, width);
        var block = Heading + sketches.Count * Row;
        var height = Math.Ceiling((double)stages.Count / InRow) * block;

        var drawing = new SvgDrawing(width, height + key.Height + 4, title);
        foreach (var (place, (stage, start)) in stages.Index())
        {
            var top = new Pixel((place % InRow + 0.5) * Tile, place / InRow * block);
            var groups = TextStyle.Small.Within(Tile - 10, string.Join(", ", stage.Groups));
            drawing.Text(
                $"Stage {place + 1}: {Wording.Seconds(stage.Length)} s", top.Moved(0, 12), TextStyle.Heading.Centred);
            drawing.Text(groups, top.Moved(0, 29), TextStyle.Small.Centred);
            foreach (var (row, sketch) in sketches.Index())
            {
                var centre = top.Moved(0, Heading + row * Row + Radius);
                sketch.DrawRoads(drawing, centre, Radius, stage.Groups);
                sketch.DrawArrows(drawing, centre, Radius, stage.Groups, turn => GivesWay(turn, stage, start));
            }
        }

        key.Draw(drawing, new Pixel(8, height));
        return drawing;

        // A stage without the oncoming flow can still be too brief for the turn to be shown the right of way.
        bool GivesWay(Movement turn, Stage stage, double start) => turn.GivesWayTo.Count > 0
            && (JunctionSketch.IsOpposed(turn, stage.Groups, labels) || !Interval.ProtectionsOf(timing, turn.Id)
                .Exists(protection => protection.Overlaps(new Interval(start, stage.Length), timing.Cycle)));
    }

    private static Legend KeyFor(Controller controller, double width)
    {
        var key = new Legend(width - 8).Add("goes", JunctionSketch.Protected).Add("gives way", JunctionSketch.GivingWay)
            .Add("red", (layer, at) => layer.Line(JunctionSketch.StopBar, at.Moved(6, -8), at.Moved(6, 8)));
        return controller.Groups.Any(group => group.Pedestrian) ? key.Add("on foot", JunctionSketch.OnFoot) : key;
    }
}
