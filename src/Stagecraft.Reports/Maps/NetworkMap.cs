using System.Xml;
using Stagecraft.Maps;
using Stagecraft.Networks;
using Stagecraft.Plans;
using Stagecraft.Reports.Svg;

namespace Stagecraft.Reports.Maps;

/// <summary>The streets where they lie, with each direction of traffic on its own side.</summary>
internal sealed class NetworkMap
{
    /// <summary>With more approaches than this, they are drawn without a title each.</summary>
    private const int MostTitled = 3000;

    private const int MostMarked = 1000, MostStreetNames = 150, MostBackdropLines = 20_000;

    private readonly NetworkLabels labels;
    private readonly MapProjection projection;
    private readonly List<(MappedApproach Street, List<Pixel> Line)> streets;
    private readonly List<List<Pixel>> backdrop;

    /// <summary>How much thinner than usual lines and markers are, where streets lie close together.</summary>
    private readonly double weight;

    /// <param name="labels">The network.</param>
    /// <param name="otherStreets">Lines to draw faintly behind it.</param>
    public NetworkMap(NetworkLabels labels, IReadOnlyList<ValueList<Point>> otherStreets)
    {
        this.labels = labels;
        var lines = labels.Streets.All.Where(street => street.LaneGroups.Count > 0)
            .Select(street => (Street: street, Line: labels.LineOf(street))).ToList();
        projection =
            new([.. lines.SelectMany(each => each.Line), .. labels.Network.Junctions.Select(labels.PositionOf)]);
        weight = Math.Clamp(Math.Sqrt(250.0 / Math.Max(1, lines.Count)), 0.25, 1.2);
        streets = lines.ConvertAll(each => (each.Street, OnItsSide(projection.LineOf(each.Line))));
        backdrop = [.. otherStreets.Select(projection.LineOf).Where(line => line.Exists(projection.Shows))];
    }

    /// <summary>Whether the input gives the course of every street, so that none had to be laid out.</summary>
    public bool HasRealShape => streets.TrueForAll(each => labels.HeadingOf(each.Street) is not null);

    private bool IsToScale => labels.Network.Junctions.All(junction => junction.Position is not null);

    /// <param name="shading">What the streets show.</param>
    /// <param name="timing">Gives the zones.</param>
    /// <param name="links">For each controller that is to be marked, the address that it leads to.</param>
    public SvgDrawing Draw(MapShading shading, Timing timing, IReadOnlyDictionary<string, string> links)
    {
        var (zones, key) = (new CycleMarkers(timing), new Legend(SvgDrawing.FullWidth - 190).Add(shading.Quantity));
        Array.ForEach(shading.Grades, grade => key.Add(grade.Label, grade.Stroke));
        var values = streets.ConvertAll(each => shading.Of(each.Street.Approach));
        if (values.Contains(null))
        {
            key.Add(MapShading.Unmeasured.Label, MapShading.Unmeasured.Stroke);
        }

        zones.AddTo(key.NewRow());

        var height = projection.Height + key.Height + 16;
        var drawing = new SvgDrawing(SvgDrawing.FullWidth, height, $"Map: {shading.Quantity}");
        drawing.With(
            ("role", "group"),
            ("data-origin", SvgElement.Text(projection[default])),
            ("data-metre", XmlConvert.ToString(projection.PixelsPerMetre)));
        var world = drawing.Window(default, SvgDrawing.FullWidth, projection.Height).With(("class", "world"));
        world.Box("#f7f7f4", default, SvgDrawing.FullWidth, projection.Height);
        world.Group("streets").Stroked(new LineStyle("#d6d6d0", 1.5)).Path(backdrop.Take(MostBackdropLines));
        DrawStreets(world, shading, values);
        DrawNames(world, timing, zones, links);
        key.Draw(drawing, new Pixel(8, projection.Height + 8));
        if (IsToScale)
        {
            DrawScale(drawing.Group("scale"), new Pixel(SvgDrawing.FullWidth - 8, projection.Height + 18));
        }

        return drawing;
    }

    private List<Pixel> OnItsSide(List<Pixel> line) =>
    [
        .. from point in line.Index()
           let heading = line[Math.Max(0, point.Index - 1)].BearingTo(line[Math.Min(line.Count - 1, point.Index + 1)])
           select point.Item.Towards(heading + (labels.Network.LeftHand ? 90 : -90), 2.4 * weight),
    ];

    private void DrawStreets(SvgElement world, MapShading shading, List<double?> values)
    {
        var graded = streets.Zip(values, (each, value) => (each.Street, each.Line, Value: value))
            .GroupBy(each => shading.GradeOf(each.Value)).OrderBy(grade => grade.Key.Stroke.Width);
        foreach (var grade in graded)
        {
            var stroke = grade.Key.Stroke with { Width = grade.Key.Stroke.Width * weight };
            var layer = world.Group("streets").Stroked(stroke);
            if (streets.Count > MostTitled)
            {
                layer.Path(grade.Select(each => each.Line));
                continue;
            }

            foreach (var (street, line, value) in grade)
            {
                var figure = value is { } known ? Wording.Number(known, shading.Decimals) : grade.Key.Label;
                layer.Path([line]).Titled($"{labels.NameOf(street.Approach)}: {figure}");
            }
        }
    }

    private void DrawNames(
        SvgElement world, Timing timing, CycleMarkers zones, IReadOnlyDictionary<string, string> links)
    {
        var (names, radius) = (new MapLabels(projection, room: links.Count > 50 ? 9 : 0), Math.Max(3.5, 5 * weight));
        var marked = (
            from controller in timing.Controllers
            where links.ContainsKey(controller.Controller)
            from junction in labels.JunctionsOf(controller.Controller).Take(1)
            select (controller.Controller, controller.Cycle, At: projection[labels.PositionOf(junction)]))
            .Take(MostMarked).ToList();
        marked.ForEach(marker => names.Reserve(marker.At, radius));
        foreach (var (controller, cycle, at) in marked)
        {
            var name = $"Controller {labels.Tag(controller)} {labels.PlaceOf(controller)}".TrimEnd();
            var pin = MapLabels.Pin(world.Link(links[controller]).Titled($"{name}, {Wording.Seconds(cycle)} s"), at);
            zones.Mark(pin, default, cycle, radius);
            names.Write(pin, at, labels.Tag(controller), TextStyle.Label with { Size = marked.Count > 50 ? 10 : 12 });
        }

        var named = streets.Where(each => !string.IsNullOrWhiteSpace(each.Street.Approach.Name))
            .OrderByDescending(each => each.Line[0].DistanceTo(each.Line[^1]))
            .DistinctBy(each => each.Street.Approach.Name).Take(MostStreetNames);
        foreach (var (street, line) in named)
        {
            var (one, other) = (line[(line.Count - 1) / 2], line[line.Count / 2]);
            var (middle, style) = (new Pixel((one.X + other.X) / 2, (one.Y + other.Y) / 2), TextStyle.Small);
            names.Write(MapLabels.Pin(world, middle), middle, style.Within(160, street.Approach.Name!), style);
        }
    }

    private void DrawScale(SvgElement layer, Pixel end)
    {
        var unit = LengthUnit.Of(labels.Network.Units);
        var pixelsPerUnit = projection.PixelsPerMetre * unit.Metres;
        var length = AxisScale.RoundNumbersFrom(40 / pixelsPerUnit).First(round => round * pixelsPerUnit >= 40);
        var start = end.Moved(-length * pixelsPerUnit, 0);
        layer.Line(new LineStyle(Colours.Black), start.Moved(0, -4), start, end, end.Moved(0, -4));
        layer.Text($"{Wording.Number(length)} {unit.Symbol}", end.Moved(0, 14), TextStyle.Note.RightAligned)
            .With(("data-length", length), ("data-unit", unit.Symbol));
    }
}
