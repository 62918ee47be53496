using Stagecraft.Demand;

namespace Stagecraft.Tests.Demand;

/// <summary>From a to d by b takes 10 + 1 + 1 s, and by c 5 + 4 + 4 s.</summary>
public class RouteFinderTests
{
    private readonly RouteFinder<char> finder = new(
        "abcd",
        road => road switch { 'b' => 10, 'c' => 5, _ => 1 },
        road => road switch { 'a' => [('b', 1), ('c', 4)], 'b' => [('d', 1)], 'c' => [('d', 4)], _ => [] });

    [Theory]
    [InlineData("a d", "abd")]
    [InlineData("a c d", "acd")]
    [InlineData("bc d", "cd")]
    [InlineData("a bc", "ac")]
    [InlineData("a", "a")]
    [InlineData("d a", null)]
    public void A_trip_goes_the_fastest_way_to_each_waypoint(string waypoints, string? route) =>
        Assert.Equal(route, Fastest(waypoints));

    [Theory]
    [InlineData(0.9, "abd")]
    [InlineData(1.1, "acd")]
    public void A_delay_of_more_than_the_difference_turns_it_aside(double delay, string route)
    {
        finder.SetDelay('b', delay);

        Assert.Equal(route, Fastest("a d"));
    }

    private string? Fastest(string waypoints)
    {
        ValueList<ValueList<char>> trip = [.. waypoints.Split(' ').Select(roads => ValueList.Create<char>(roads))];
        return finder.Fastest([trip])[0] is { } route ? string.Concat(route) : null;
    }
}
