using Stagecraft.Vehicles.Graph;

namespace Stagecraft.Vehicles.Compilation;

/// <summary>A route from the start of one of its roads to its end. Routes that end alike share it.</summary>
/// <param name="road">The id of that road.</param>
/// <param name="legs">The leg in each of its lanes; null in a lane that the vehicles may not use.</param>
/// <param name="onward">The same from the next road; null if there is none.</param>
internal sealed class RouteEnd(string road, RouteLeg?[] legs, RouteEnd? onward)
{
    public string Road => road;

    public RouteLeg?[] Legs => legs;

    public RouteEnd? Onward => onward;

    /// <summary>The tracks of the first connection to the next road, once they have been looked up.</summary>
    public Track[]? Across { get; set; }
}
