using Stagecraft.Plans;
using Stagecraft.Reports.Svg;

namespace Stagecraft.Reports.Maps;

/// <summary>Gives the controllers of each cycle a marker of their own.</summary>
internal sealed class CycleMarkers(Timing timing)
{
    private const int MostNamed = 4;

    private readonly List<KeyValuePair<double, int>> cycles =
        [.. timing.Controllers.CountBy(controller => controller.Cycle)
            .OrderByDescending(zone => (zone.Value, zone.Key))];

    public void Mark(SvgElement layer, Pixel at, double cycle, double radius) =>
        Mark(layer, at, Math.Min(MostNamed, cycles.FindIndex(zone => zone.Key == cycle)), radius);

    public void AddTo(Legend key)
    {
        key.Add(cycles.Count == 0 ? "No signals" : "Cycle");
        foreach (var (place, (cycle, count)) in cycles.Take(MostNamed).Index())
        {
            Add($"{Wording.Seconds(cycle)} s", count, place);
        }

        if (cycles.Count > MostNamed)
        {
            Add("others", cycles.Skip(MostNamed).Sum(zone => zone.Value), MostNamed);
        }

        void Add(string name, int count, int place) =>
            key.Add($"{name} ({Wording.Count(count, "controller")})", (layer, at) => Mark(layer, at, place, 5));
    }

    /// <summary>The streets have the colours, so markers differ in shape and fill alone.</summary>
    private static void Mark(SvgElement layer, Pixel at, int place, double radius)
    {
        var (fill, rim) = place % 2 == 0 ? (Colours.White, Colours.Black) : (Colours.Black, Colours.White);
        var marker = SeriesStyle.Number(place) with { Stroke = new LineStyle(fill) };
        marker.Mark(layer, at, radius).Stroked(new LineStyle(rim, radius / 4));
    }
}
