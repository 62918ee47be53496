namespace Stagecraft.Generation;

/// <summary>A straight street across a whole grid. It carries the same flow all the way.</summary>
/// <param name="number">Its place among the streets parallel to it, from 1.</param>
/// <param name="name">What it is called.</param>
/// <param name="isAvenue">Whether it has two lanes each way, and protected left turns.</param>
/// <param name="place">Metres from the first of those streets.</param>
/// <param name="flows">PCU an hour towards higher numbers, and back.</param>
internal sealed class GridStreet(int number, string name, bool isAvenue, double place, (double Up, double Down) flows)
{
    public int Number => number;

    public string Name => name;

    public bool IsAvenue => isAvenue;

    public double Place => place;

    public (double Up, double Down) Flows => flows;

    /// <summary>The parallel street with the next lower number, if there is one.</summary>
    public GridStreet? Before { get; private init; }

    /// <summary>And the one with the next higher.</summary>
    public GridStreet? After { get; private set; }

    public static List<GridStreet> Parallel(int count, Func<int, bool> isAvenue, string kind, Random random)
    {
        var streets = new List<GridStreet>();
        for (var place = 0; place < count; place++)
        {
            var before = streets.LastOrDefault();
            var (least, most) = isAvenue(place) ? (600, 1000) : (200, 420);
            var flows = (random.Next(least, most), random.Next(least, most));
            var metres = before is null ? 0 : before.Place + 10 * random.Next(16, 41);
            streets.Add(new(place + 1, $"{kind} {place + 1}", isAvenue(place), metres, flows) { Before = before });
            before?.After = streets[^1];
        }

        return streets;
    }
}
