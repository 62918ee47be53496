namespace Stagecraft.Flow;

/// <summary>The stop lines that a change at some controllers reaches, and the order to work them out in.</summary>
internal sealed class Neighbourhood
{
    /// <summary>PCU a second. A stop line that less of the changed traffic reaches is left out.</summary>
    private const double LeastInfluence = 10.0 / 3600;

    /// <summary>How much of a change in its arrivals a signal passes on, since it reshapes every platoon.</summary>
    private const double PassedBySignal = 0.1;

    private readonly FlowNetwork network;
    private bool? isExact;

    private Neighbourhood(FlowNetwork network, int[] controllers, StopLine[] visits)
    {
        (this.network, Controllers) = (network, controllers);
        StopLines = [.. visits.Distinct()];
        var left = visits.CountBy(line => line).ToDictionary();
        Visits = Array.ConvertAll(visits, line => (line, --left[line] == 0));
    }

    /// <summary>The controllers that change.</summary>
    public int[] Controllers { get; }

    /// <summary>The stop lines whose delay counts.</summary>
    public StopLine[] StopLines { get; }

    /// <summary>The places of the stop lines whose departures or cycle those depend on.</summary>
    public int[] Sources => field ??=
    [
        .. StopLines.SelectMany(line => line.Sources)
            .Union(StopLines.Select(line => line.Clock).Where(clock => clock != StopLine.NoController).Distinct()
                .SelectMany(clock => network.ByController[clock].Select(line => line.Index))),
    ];

    /// <summary>The stop lines in working order. Some come more than once, and only the last visit counts.</summary>
    public (StopLine Line, bool Counts)[] Visits { get; }

    /// <summary>
    /// Stop lines that are taken as empty until their first visit. An earlier one gives way to them, and their current
    /// departures would favour the current plan.
    /// </summary>
    public StopLine[] Unopposed { get; private init; } = [];

    /// <summary>
    /// Whether one pass over it gives all that a change does. It then holds every stop line that depends on it, none
    /// depends on a later one, and none has a state that takes several cycles to settle.
    /// </summary>
    public bool IsExact => isExact ??= FindIsExact();

    /// <summary>The whole network, worked out as closely as the number of sweeps allows.</summary>
    public static Neighbourhood Everywhere(FlowNetwork network, int[] controllers, int sweeps)
    {
        var lines = InOrder(network, network.StopLines);
        return new Neighbourhood(
            network, controllers, [.. Enumerable.Repeat(lines, sweeps).SelectMany(sweep => sweep)]);
    }

    public static Neighbourhood Around(FlowNetwork network, params int[] controllers)
    {
        var own = InOrder(network, controllers.SelectMany(controller => network.ByController[controller]));
        var downstream = InOrder(network, Downstream(network, own));

        // A stop line that comes before one that it depends on is worked out again after it.
        var pending = own.Select(line => line.Index).ToHashSet();
        var repeated = new List<StopLine>();
        var unopposed = new List<StopLine>();
        foreach (var line in own)
        {
            if (line.Sources.Any(pending.Contains))
            {
                repeated.Add(line);
                unopposed.AddRange(line.Outflows.SelectMany(outflow => outflow.Foes)
                    .Where(foe => pending.Contains(foe.StopLine)).Select(foe => network.StopLines[foe.StopLine]));
            }

            pending.Remove(line.Index);
        }

        return new Neighbourhood(network, controllers, [.. own, .. repeated, .. downstream])
        {
            Unopposed = [.. unopposed.Distinct()],
        };
    }

    private static StopLine[] InOrder(FlowNetwork network, IEnumerable<StopLine> lines) =>
        [.. lines.Where(line => line.Demand > 0).OrderBy(line => network.Rank[line.Index])];

    private static List<StopLine> Downstream(FlowNetwork network, StopLine[] own)
    {
        // The share of each stop line's departures that the change moves.
        var moved = own.ToDictionary(line => line.Index, _ => 1.0);
        var reached = new List<StopLine>();
        var frontier = new Queue<StopLine>(own);
        while (frontier.TryDequeue(out var source))
        {
            var dependants = network.Dependants[source.Index];
            foreach (var line in dependants.Where(line => line.Demand > 0 && !moved.ContainsKey(line.Index)))
            {
                var arriving = line.Inflows.Sum(inflow => inflow.Flow * moved.GetValueOrDefault(inflow.StopLine));
                var opposed = line.Outflows.Sum(outflow => line.Demand * outflow.Share
                    * outflow.Foes.Select(foe => moved.GetValueOrDefault(foe.StopLine)).DefaultIfEmpty().Max());
                if (arriving + opposed >= LeastInfluence)
                {
                    var passedOn = line.Unsignalled ? 1 : PassedBySignal;
                    moved[line.Index] = Math.Min(1, (arriving + opposed) / line.Demand) * passedOn;
                    reached.Add(line);
                    frontier.Enqueue(line);
                }
            }
        }

        return reached;
    }

    private bool FindIsExact()
    {
        var places = StopLines.Index().ToDictionary(visit => visit.Item, visit => visit.Index);
        return StopLines.All(line => !line.CanBlock && network.Dependants[line.Index].All(
            dependant => dependant.Demand == 0 || places.GetValueOrDefault(dependant, -1) > places[line]));
    }
}
