using System.Reflection;
using Stagecraft.Demand;
using Stagecraft.Networks;
using Stagecraft.TestSupport;
using static Stagecraft.Tests.Streets;

namespace Stagecraft.Tests.Demand;

public class PeriodDemandTests
{
    /// <summary>Every property that can be set, of every record that a network holds.</summary>
    private static readonly Dictionary<Type, (string Demand, string Streets)> Properties = new()
    {
        [typeof(Network)] = ("Period Trips", "Name Junctions Controllers LeftHand Units Dispersion Calibration"),
        [typeof(Junction)] = ("", "Id Name Position Controller Approaches"),
        [typeof(Approach)] = ("", "Id Name Length Speed SpeedLimit Shape LaneGroups"),
        [typeof(LaneGroup)] =
            ("Feeds Pattern", "Id Lanes SaturationFlow Storage StartLoss EndGain Movements Detectors"),
        [typeof(Detector)] = ("", "Distance Length Groups"),
        [typeof(Movement)] = (
            "Flow Occupancy",
            "Id Turn Exit Signals GivesWayTo GivesWayOnRed WaitingPlaces CriticalGap FollowUpTime ConflictingFlows "
                + "YieldSign PermittedSaturationFlow ProtectedSignals ClearTime"),
        [typeof(ConflictingFlow)] = ("", "Movement Weight"),
        [typeof(Point)] = ("", "X Y"),
        [typeof(Controller)] = ("", "Id Groups Conflicts Locked KeepsOffset Control Reference"),
        [typeof(SignalGroup)] = (
            "PedestrianFlow PedestrianCalls",
            "Id MinGreen ControllerMinGreen Yellow RedYellow Pedestrian Phase Parents Actuation"),
        [typeof(Actuation)] = ("", "Passage GapReduction Recall DualEntry FixedForceOff"),
        [typeof(GapReduction)] = ("", "TimeBefore TimeToReduce MinGap"),
        [typeof(RingPhase)] = ("", "Barrier Ring AllRed Walk DontWalk"),
        [typeof(Conflict)] = ("", "Ending Starting Intergreen Permitted"),
        [typeof(OffsetReference)] = ("", "Phases Point"),
    };

    private static readonly Network Arterial = OneWayArterial(0.35, 20);

    private static IEnumerable<Network> Networks => Generated.Networks.Seeded(40).Select(WithEveryKindOfDemand);

    [Fact]
    public void Every_property_of_a_network_is_classed_as_demand_or_as_streets()
    {
        foreach (var (type, (demand, streets)) in Properties)
        {
            var settable = type.GetProperties().Where(property => property.CanWrite).ToList();
            var held = settable.Where(property => Names(streets).Contains(property.Name)).Select(RecordIn);

            Assert.Equal(Names($"{demand} {streets}").Order(), settable.Select(property => property.Name).Order());
            Assert.All(held.OfType<Type>(), record => Assert.Contains(record, Properties.Keys));
        }
    }

    [Fact]
    public void Bare_streets_lack_just_the_properties_that_are_classed_as_demand()
    {
        var changed = Networks.SelectMany(network => ChangedProperties(network, PeriodDemand.None.On(network)));
        var demand = Properties.SelectMany(type => Names(type.Value.Demand), (type, name) => $"{type.Key.Name}.{name}");

        Assert.Equal(demand.Order(), changed.Distinct().Order());
    }

    [Fact]
    public void Splitting_a_network_and_joining_it_again_gives_the_same_network() => Assert.All(
        Networks, network => Assert.Equal(network, PeriodDemand.Of(network).On(PeriodDemand.None.On(network))));

    [Fact]
    public void Growth_multiplies_the_traffic_in_vehicles_and_nothing_else() => Assert.All(Networks, network =>
    {
        var grown = PeriodDemand.Of(network).Scaled(2).On(network);

        Assert.Empty(NetworkCheck.Faults(grown));
        Assert.Equal(VehicleFlows(network).Select(flow => 2 * flow), VehicleFlows(grown));
        Assert.Empty(ChangedProperties(network, grown).Except(["Network.Trips", "LaneGroup.Feeds", "Movement.Flow"]));
        Assert.Equal(network, PeriodDemand.Of(grown).Scaled(0.5).On(grown));
    });

    [Theory]
    [InlineData(-0.1)]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    public void A_growth_factor_must_be_a_number_from_0(double factor) =>
        Assert.Throws<ArgumentOutOfRangeException>(() => PeriodDemand.None.Scaled(factor));

    [Fact]
    public void What_a_demand_does_not_list_has_no_traffic()
    {
        var loaded = new PeriodDemand { Movements = [new("across1", 80)] }.On(Arterial);

        Assert.Equal([0, 0, 0, 80], PlacedMovement.AllIn(loaded).Select(placed => placed.Movement.Flow));
    }

    [Fact]
    public void Every_id_that_does_not_fit_the_streets_is_named()
    {
        var demand = new PeriodDemand
        {
            Movements = [new("acros0", 1), new("on0", 1), new("on0", 2)],
            LaneGroups = [new("bay") { Feeds = [new Feed("ramp", 1, 1)] }],
            Pedestrians = [new("0", "P", 1), new("K", "A", 1)],
        };

        var message = Assert.Throws<ArgumentException>(() => demand.On(Arterial)).Message;

        string[] expected =
        [
            "unknown movement, 'acros0'. Did you mean 'across0'?", "movement 'on0' more than once",
            "unknown lane group, 'bay'", "unknown upstream movement, 'ramp'",
            "at controller '0' names an unknown signal group, 'P'", "unknown controller, 'K'",
        ];
        Assert.All(expected, fault => Assert.Contains(fault, message));
    }

    [Fact]
    public void A_count_carries_its_feeds_and_trips_along_and_must_name_a_movement()
    {
        var fed = PeriodDemand.Of(Arterial) with
        {
            Trips = 1700,
            LaneGroups = [new("main0") { Pattern = [1, 2] }, new("main1") { Feeds = [new Feed("on0", 700, 20)] }],
        };

        var counted = PeriodDemand.FromCounts(fed.On(Arterial), new Dictionary<string, double> { ["on0"] = 350 });

        // 350 fewer enter at the first junction, and as many more join before the second.
        Assert.Equal([new("main0"), new("main1") { Feeds = [new Feed("on0", 350, 20)] }], counted.LaneGroups);
        Assert.Equal(1700, counted.Trips);
        Assert.Throws<ArgumentException>(
            () => PeriodDemand.FromCounts(Arterial, new Dictionary<string, double> { ["ramp"] = 1 }));
    }

    private static Network WithEveryKindOfDemand(Network network)
    {
        var controllers = network.Controllers.Select(controller => controller with
        {
            Groups =
            [
                .. controller.Groups.Select(
                    group => group with { PedestrianFlow = group.Pedestrian ? 90 : 0, PedestrianCalls = 5 }),
            ],
        });
        return (network with { Period = 900, Trips = 1234, Controllers = [.. controllers] }).WithLaneGroups(
            lanes => lanes with { Movements = [.. lanes.Movements.Select(one => one with { Occupancy = 1.5 })] });
    }

    private static IEnumerable<double> VehicleFlows(Network network) =>
    [
        network.Trips!.Value,
        .. PlacedMovement.AllIn(network).Select(placed => placed.Movement.Flow),
        .. PlacedLaneGroup.AllIn(network).SelectMany(place => place.LaneGroup.Feeds ?? []).Select(feed => feed.Flow),
    ];

    private static string[] Names(string names) => names.Split(' ', StringSplitOptions.RemoveEmptyEntries);

    /// <summary>The type of record that a property holds, alone or in a list; null for a number or the like.</summary>
    private static Type? RecordIn(PropertyInfo property)
    {
        var type = property.PropertyType.GenericTypeArguments.FirstOrDefault(property.PropertyType);
        return type.Assembly == typeof(Network).Assembly && !type.IsEnum ? type : null;
    }

    private static IEnumerable<string> ChangedProperties(object before, object after)
    {
        foreach (var property in before.GetType().GetProperties().Where(property => property.CanWrite))
        {
            var (was, now) = (property.GetValue(before), property.GetValue(after));
            var holdsParts = RecordIn(property) is { } record && Properties.ContainsKey(record);
            IEnumerable<string> changed = (was, now) switch
            {
                _ when Equals(was, now) => [],
                (IEnumerable<object> some, IEnumerable<object> others) when holdsParts =>
                    some.Zip(others, ChangedProperties).SelectMany(names => names),
                _ => [$"{before.GetType().Name}.{property.Name}"],
            };
            foreach (var name in changed)
            {
                yield return name;
            }
        }
    }
}
