using Stagecraft.Actuated;
using Stagecraft.Demand;
using Stagecraft.Networks;
using Stagecraft.Plans;

namespace Stagecraft.Flow;

/// <summary>A network compiled for the flow models, with every id replaced by a number.</summary>
internal sealed class FlowNetwork
{
    private readonly Dictionary<string, int> controllers;
    private readonly Dictionary<string, int> stopLines;
    private readonly Dictionary<string, int> movements;
    private readonly GapFit gapFit;

    private FlowNetwork(NetworkIndex index)
    {
        Index = index;
        controllers = Number(index.Network.Controllers.Select(controller => controller.Id));
        stopLines = Number(index.LaneGroups.Select(place => place.LaneGroup.Id));
        movements = Number(index.Movements.Select(placed => placed.Movement.Id));
        Slices = index.LaneGroups.Select(place => place.LaneGroup.Pattern.Count).Append(1).Max();
        Forks = LaneForks.Of(index, stopLines);
        GapCapacities = new GapCapacities(index, Forks);
        gapFit = new GapFit(index, GapCapacities);
        StopLines = [.. index.LaneGroups.Select(Compile)];
        Order = UpstreamFirstOrder.Sort(StopLines);
        Rank = [.. Order.Index().OrderBy(line => line.Item.Index).Select(line => line.Index)];
        Dependants = StopLines.SelectMany(line => line.Sources.Distinct(), (line, source) => (line, source))
            .ToLookup(pair => pair.source, pair => pair.line);
        ByController = Order.ToLookup(line => line.Controller);
        foreach (var (place, line) in ByController.SelectMany(lines => lines.Index()))
        {
            line.PlaceAtController = place;
        }

        SetClocks();
    }

    public NetworkIndex Index { get; }

    /// <summary>For each stop line, the entrances of bays that its traffic passes, whatever the calibration.</summary>
    public LaneFork[][] Forks { get; }

    public GapCapacities GapCapacities { get; }

    /// <summary>Whether it has actuation, in its phases or in the timing that it was compiled with.</summary>
    public bool IsActuated { get; private init; }

    public NetworkActuation Actuation => field ??= new NetworkActuation(this);

    /// <summary>In the network's order.</summary>
    public StopLine[] StopLines { get; }

    /// <summary>The stop lines, each after those that it depends on as far as loops allow.</summary>
    public StopLine[] Order { get; }

    /// <summary>For each stop line, its place in that order.</summary>
    public int[] Rank { get; }

    /// <summary>For each stop line, those that it feeds or that give way to it.</summary>
    public ILookup<int, StopLine> Dependants { get; }

    public ILookup<int, StopLine> ByController { get; }

    /// <summary>Into how many equal parts the period is cut, in each of which demand is steady.</summary>
    public int Slices { get; }

    public int ControllerCount => controllers.Count;

    public int MovementCount => movements.Count;

    /// <summary>Seconds for which the demand lasts.</summary>
    public double Period => Index.Network.Period;

    private bool ImitatesSumo => Index.Network.Calibration == Calibration.Sumo;

    /// <summary>What each controller shows under its timing: its mean greens, if it is actuated.</summary>
    public CompactGreens[] GreensShown(ControllerTiming[] timings) =>
        Actuation.GreensOf([.. timings.Zip(Index.Network.Controllers, CompactGreens.Of)]);

    /// <summary>The same streets with more or less traffic.</summary>
    public FlowNetwork Scaled(double factor) =>
        new(new NetworkIndex(PeriodDemand.Of(Index.Network).Scaled(factor).On(Index.Network)))
        {
            IsActuated = IsActuated,
        };

    /// <summary>Compiles a network, once it is known to be sound and the timing to fit it.</summary>
    /// <exception cref="ArgumentException">With everything that is wrong.</exception>
    public static FlowNetwork Of(Network network, Timing timing) => new(RequireSound(network, timing))
    {
        IsActuated = network.Controllers.Any(ControllerKind.HasActuatedPhases)
            || timing.Controllers.Any(each => each.Actuation.Count > 0),
    };

    /// <summary>The index of a network that is sound, and that the timing fits.</summary>
    /// <inheritdoc cref="Of" path="/exception"/>
    public static NetworkIndex RequireSound(Network network, Timing timing)
    {
        var unsound = NetworkCheck.Faults(network);
        var faults = unsound.Count > 0 ? unsound : TimingCheck.Faults(network, timing);
        return faults.Count == 0 ? new NetworkIndex(network) : throw new ArgumentException(string.Join('\n', faults));
    }

    /// <summary>The ids of those whose gaps it needs in green. A permitted saturation flow allows for them.</summary>
    public static ValueList<string> FoesInGreen(Movement movement) =>
        movement.PermittedSaturationFlow is null ? movement.GivesWayTo : [];

    /// <summary>PCU an hour in each lane at which a movement can leave, at best.</summary>
    private static double HighestFlow(Movement movement, LaneGroup lanes) =>
        movement.ProtectedSignals.Count > 0 ? lanes.SaturationFlow
        : movement.PermittedSaturationFlow ?? lanes.SaturationFlow;

    private static Dictionary<string, int> Number(IEnumerable<string> ids) =>
        ids.Index().ToDictionary(id => id.Item, id => id.Index);

    private StopLine Compile(PlacedLaneGroup place, int number)
    {
        var laneGroup = place.LaneGroup;
        var controller = place.Junction.Controller is { } id ? controllers[id] : StopLine.NoController;
        var feeds = Index.FeedsOf(place)
            .Where(feed => feed.Flow > 0 && Index.Movement(feed.Movement).Movement.Flow > 0)
            .ToList();
        var spread = feeds.Count == 0 ? 0 : PlatoonDispersion.Spread(
            Index.Network.Dispersion, feeds.Sum(feed => feed.Flow * feed.TravelTime) / feeds.Sum(feed => feed.Flow));
        var used = laneGroup.Movements.Where(movement => movement.Flow > 0 || laneGroup.Flow == 0).ToList();

        // In a shared lane, the first vehicle that goes straight on ends the turning on red.
        var turnsOnRed = used.TrueForAll(movement => movement is { GivesWayOnRed: not null, Signals.Count: > 0 });
        var saturation = used.Select(movement => HighestFlow(movement, laneGroup)).DefaultIfEmpty(1).Max();
        Outflow[] outflows =
        [
            .. from movement in used
               let share = laneGroup.Flow > 0 ? movement.Flow / laneGroup.Flow : 1.0 / used.Count
               select Compile(movement, share, controller, saturation, turnsOnRed),
        ];
        Inflow[] inflows = [.. feeds.Select(feed => Compile(feed, spread))];
        var entering = Index.EnteringFlow(place) / 3600;

        return new StopLine
        {
            Index = number,
            Controller = controller,
            Clock = controller,
            Lanes = laneGroup.Lanes,
            LaneUse = ImitatesSumo ? 1 : OuterLanes.LaneUse(laneGroup),
            Occupancy = laneGroup.Occupancy,
            LaneSaturation = saturation / 3600,
            StartLoss = laneGroup.StartLoss,
            EndGain = laneGroup.EndGain,
            Demand = laneGroup.Flow / 3600,
            Entering = entering,
            Inflows = inflows,
            Pattern = DemandPattern.Of(laneGroup, entering, inflows, Index, Slices),
            Spills = SpillbackLimit.At(place, inflows, Index),
            Forks = ImitatesSumo ? [] : Forks[number],
            QueuesToExit = !ImitatesSumo && outflows is [{ WaitingPlaces: > 0 }],
            Yielding = outflows.Where(outflow => outflow.Foes.Length > 0).Sum(outflow => outflow.Share),
            Spread = spread,
            Outflows = outflows,
            CanBlock = outflows.Any(outflow => outflow.Foes.Length > 0)
                || outflows.Any(outflow => outflow.PermittedShare != outflows[0].PermittedShare)
                || outflows.Any(outflow => !outflow.Signals.SequenceEqual(outflows[0].Signals)),
            Unsignalled = outflows.All(outflow => outflow.Signals.Length == 0),
        };
    }

    private Inflow Compile(Feed feed, double spread)
    {
        var (movement, place) = Index.Movement(feed.Movement);
        var (share, lag) = (feed.Flow / movement.Flow, feed.TravelTime - spread);
        return new Inflow(stopLines[place.LaneGroup.Id], movements[movement.Id], share, feed.Flow / 3600, lag);
    }

    private Outflow Compile(Movement movement, double share, int controller, double saturation, bool turnsOnRed)
    {
        var signals = PlacesOf(movement.Signals, controller);
        var permittedShare = Math.Min(1, movement.PermittedSaturationFlow / saturation ?? 1);
        var full = permittedShare < 1 ? PlacesOf(movement.ProtectedSignals, controller) : signals;
        var onRed = Math.Min(permittedShare, 3600 / (movement.FollowUpTime ?? FlowConstants.HeadwayOnRed) / saturation);
        var foes = FoesOf(movement, turnsOnRed);
        var places = foes.Length > 0 && !turnsOnRed ? movement.WaitingPlaces : 0;
        var gaps = gapFit.For(movement, foes, saturation / 3600, turnsOnRed ? onRed : 0);
        return new Outflow(movements[movement.Id], share, signals, foes, places, gaps)
        {
            ClearSeconds = ImitatesSumo ? FlowConstants.SumoClearSeconds : 0,
            ArrowSignals = ImitatesSumo || turnsOnRed ? [] : PlacesOf(ArrowsOf(movement, foes, controller), controller),
            AtRed = signals.Length == 0 ? 1 : turnsOnRed ? onRed : 0,
            FullSignals = full,
            PermittedSignals = [.. signals.Except(full)],
            PermittedShare = permittedShare,
        };
    }

    private int[] PlacesOf(ValueList<string> signals, int controller) => signals.Count == 0 ? [] :
    [
        .. Index.Network.Controllers[controller].Groups.Index()
            .Where(group => signals.Contains(group.Item.Id)).Select(group => group.Index),
    ];

    private Foe[] FoesOf(Movement movement, bool turnsOnRed)
    {
        // A foe that gives way to it on green would otherwise hold it up then too.
        var onRed = (turnsOnRed ? movement.GivesWayOnRed! : [])
            .Where(foe => !Index.Movement(foe).Movement.GivesWayTo.Contains(movement.Id));
        var givenWayTo = FoesInGreen(movement).Union(onRed)
            .Select(foe => new ConflictingFlow(foe, GapCapacities.WeightOf(Index.Movement(foe).Movement, movement)));
        return
        [
            .. from flow in movement.ConflictingFlows.Count > 0 ? movement.ConflictingFlows : givenWayTo
               let foe = Index.Movement(flow.Movement)
               where foe.Movement.Flow > 0 && flow.Weight > 0
               select new Foe(stopLines[foe.Place.LaneGroup.Id], movements[foe.Movement.Id], flow.Weight),
        ];
    }

    /// <summary>Its signals that keep all its foes at red, if any of those can turn on red.</summary>
    private ValueList<string> ArrowsOf(Movement movement, Foe[] foes, int controller)
    {
        var others = Array.ConvertAll(foes, foe => Index.Movements[foe.Movement].Movement);
        if (others.All(foe => foe.GivesWayOnRed is null) || others.Any(foe => foe.Signals.Count == 0))
        {
            return [];
        }

        var opposing = others.SelectMany(foe => foe.Signals).ToList();
        return [.. movement.Signals.Where(own => opposing.TrueForAll(theirs => Bars(own, theirs)))];

        bool Bars(string own, string theirs) => Index.Network.Controllers[controller].Conflicts
            .Any(conflict => conflict.Ending == own && conflict.Starting == theirs && !conflict.Permitted);
    }

    /// <summary>A stop line with no controller follows the cycle of its busiest source that has one.</summary>
    private void SetClocks()
    {
        var settled = new Queue<StopLine>(Order.Where(line => line.Clock != StopLine.NoController));
        while (settled.TryDequeue(out var source))
        {
            foreach (var line in Dependants[source.Index].Where(line => line.Clock == StopLine.NoController))
            {
                var busiestFirst = line.Inflows.OrderByDescending(each => each.Flow).Select(each => each.StopLine);
                var clocks = busiestFirst.Concat(line.Sources).Select(index => StopLines[index].Clock);
                line.Clock = clocks.First(clock => clock != StopLine.NoController);
                settled.Enqueue(line);
            }
        }
    }
}
