using Stagecraft.Plans;
using Stagecraft.Reports.Svg;

namespace Stagecraft.Reports.Controllers;

/// <summary>A row for each ring, in which each phase is as wide as its split, from the first barrier on.</summary>
internal sealed class RingDiagram
{
    private const double Left = 56, Right = SvgDrawing.FullWidth - 8, Top = 6, Row = 120, Box = Row - 8;

    private readonly NetworkLabels labels;
    private readonly ControllerTiming timing;
    private readonly ValueList<PhaseGreen> phases;
    private readonly double origin;

    private RingDiagram(NetworkLabels labels, ControllerTiming timing, ValueList<PhaseGreen> phases)
    {
        (this.labels, this.timing, this.phases) = (labels, timing, phases);
        origin = phases.Min(phase => phase.Green.Start);
    }

    /// <summary>Null unless each phase has exactly one green.</summary>
    public static ControllerDiagram? Of(NetworkLabels labels, ControllerTiming timing)
    {
        if (RingTiming.Of(timing, SignalRules.Of(labels.Index, timing.Controller)) is not { } rings)
        {
            return null;
        }

        return new("rings", "Rings and barriers", new RingDiagram(labels, timing, rings.Phases).Draw)
        {
            Caption = "Rings and barriers, with each phase's split",
        };
    }

    private SvgDrawing Draw(string title)
    {
        var rows = phases.GroupBy(phase => phase.Ring).OrderBy(ring => ring.Key).ToList();
        var (bottom, barrier) = (Top + rows.Count * Row, new LineStyle(Colours.Black, 3));
        var key = TimingChart.AddLights(new Legend(Right - Left)).Add("goes", JunctionSketch.Protected)
            .Add("gives way", JunctionSketch.GivingWay)
            .Add("barrier", (layer, at) => layer.Line(barrier, at.Moved(6, -8), at.Moved(6, 8)));
        var drawing = new SvgDrawing(SvgDrawing.FullWidth, bottom + key.Height + 4, title);
        drawing.NoteTimeScale(time => X(origin + time));
        foreach (var (row, ring) in rows.Index())
        {
            drawing.Text($"Ring {ring.Key}", new(4, Top + row * Row + Box / 2), TextStyle.Note);
            ring.ToList().ForEach(phase => DrawPhase(drawing, phase, Top + row * Row));
        }

        var barriers = phases.GroupBy(phase => phase.Barrier).OrderBy(each => each.Key)
            .Select(each => each.Min(phase => phase.Green.Start));
        drawing.Lines(
            barrier,
            barriers.Select(X).Append(Right).Select(x => new Pixel[] { new(x, Top - 4), new(x, bottom - 4) }));
        key.Draw(drawing, new Pixel(Left, bottom + 2));
        return drawing;
    }

    private double X(double time) => Math.Min(Right, double.Lerp(Left, Right, (time - origin) / timing.Cycle));

    private void DrawPhase(SvgDrawing drawing, PhaseGreen phase, double top)
    {
        var (group, green, split) = (phase.Group, phase.Green, phase.Split);
        var (left, width, foot) = (X(split.Start), X(split.End) - X(split.Start), top + Box - 6);
        drawing.Box("#f7f7f4", new(left, top), width, Box).Stroked(new LineStyle("#bbb"));
        drawing.Line(new LineStyle("#bbb"), new(left + width, top), new(left + width, top + Box))
            .With(("data-ends", left + width < Right - 0.5 ? phase.Place : null));
        drawing.Line(TimingChart.Red, new(X(green.End), foot), new(X(split.End), foot));
        drawing.Line(TimingChart.Yellow, new(X(green.End), foot), new(X(green.End + group.Yellow), foot));
        drawing.Line(TimingChart.Green, new(left, foot), new(X(green.End), foot));

        string[] captions = [$"φ{group.Id}: {Wording.Seconds(split.Length)} s", $"φ{group.Id}"];
        var label = Array.Find(captions, text => TextStyle.Label.WidthOf(text) < width - 4)
            ?? TextStyle.Label.Within(width - 4, captions[1]);
        drawing.Text(label, new(left + width / 2, top + 11), TextStyle.Label.Centred);

        var shown = GroupsOf([phase]);
        var alongside = GroupsOf(phases.Where(other => other.Green.Overlaps(green, timing.Cycle)));
        var (centre, radius) = (new Pixel(left + width / 2, top + Box / 2 + 4), Math.Min(38, width / 2));
        foreach (var junction in labels.JunctionsOf(timing.Controller))
        {
            new JunctionSketch(labels, junction)
                .DrawArrows(drawing, centre, radius, shown, turn => JunctionSketch.IsOpposed(turn, alongside, labels));
        }
    }

    /// <summary>Some phases, with the overlaps that they give green.</summary>
    private ValueList<string> GroupsOf(IEnumerable<PhaseGreen> some)
    {
        var groups = labels.Index.FindController(timing.Controller)!.Groups;
        var ids = some.Select(phase => phase.Group.Id).ToHashSet();
        var shown = groups.Where(group => ids.Contains(group.Id) || group.Parents.Any(ids.Contains));
        return [.. shown.Select(group => group.Id)];
    }
}
