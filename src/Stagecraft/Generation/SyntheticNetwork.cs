using Stagecraft.Networks;
using Stagecraft.Plans;

namespace Stagecraft.Generation;

/// <summary>Made-up networks of any size, with balanced counts, turn bays and Webster's timing.</summary>
public static class SyntheticNetwork
{
    /// <summary>Every third street is an avenue, which has more lanes, more traffic and protected left turns.</summary>
    private const int AvenueSpacing = 3;

    /// <summary>Crossroads in columns and rows.</summary>
    /// <exception cref="ArgumentOutOfRangeException">It would have none, or more than the limit.</exception>
    public static Scenario Grid(int columns, int rows, int seed = 1) =>
        Build($"Grid of {columns} by {rows}", columns, rows, seed, firstAvenue: 1);

    /// <summary>One avenue, and the streets that cross it.</summary>
    /// <inheritdoc cref="Grid" path="/exception"/>
    public static Scenario Arterial(int junctions, int seed = 1) =>
        Build($"Arterial of {junctions}", junctions, rows: 1, seed, firstAvenue: 0);

    private static Scenario Build(string name, int columns, int rows, int seed, int firstAvenue)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(Math.Min(columns, rows), 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan((long)columns * rows, Limits.Controllers);

        var random = new Random(seed);
        var northward = GridStreet.Parallel(columns, column => column % AvenueSpacing == 1, "Road", random);
        var eastward = GridStreet.Parallel(rows, row => row % AvenueSpacing == firstAvenue, "Street", random);
        var crossroads = (
            from row in eastward
            from column in northward
            select new GridJunction(row, column, turning: 0.08 + 0.08 * random.NextDouble())).ToList();
        var network = new Network
        {
            Name = name,
            Junctions = [.. crossroads.Select(each => each.Junction)],
            Controllers = [.. crossroads.Select(each => each.Controller)],
        };
        var cycle = Math.Clamp((int)Math.Ceiling(crossroads.Max(each => each.WebsterCycle)), 60, 120);
        return new Scenario(network, Timing.FromPlans(network, crossroads.Select(each => each.PlanFor(cycle))));
    }
}
