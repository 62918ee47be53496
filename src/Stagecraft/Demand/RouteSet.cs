namespace Stagecraft.Demand;

/// <summary>The routes that one itinerary leaves open to vehicles of one class and top speed.</summary>
internal sealed class RouteSet(Itinerary itinerary, FreeFlowTimes times)
{
    public Itinerary Itinerary { get; } = itinerary;

    public FreeFlowTimes Times => times;

    /// <summary>The one for empty roads is first.</summary>
    public List<ValueList<string>> Routes { get; } = itinerary.Route.Count > 0 ? [itinerary.Route] : [];
}
