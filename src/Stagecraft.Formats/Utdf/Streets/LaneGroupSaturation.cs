using Stagecraft.Networks;

namespace Stagecraft.Formats.Utdf.Streets;

/// <summary>A lane group's saturation flows: the file's where they can be trusted, and otherwise the HCM's.</summary>
internal sealed class LaneGroupSaturation
{
    /// <summary>Vehicles an hour in a lane: the range that a network may have.</summary>
    private const double Least = 10, Most = 20_000;

    private readonly LaneGroupTraffic lanes;
    private readonly UtdfNode node;
    private readonly UtdfDefaults defaults;
    private readonly bool isStale;

    public LaneGroupSaturation(LaneGroupTraffic lanes, UtdfNode node, UtdfDefaults defaults, double grade, bool isStale)
    {
        (this.lanes, this.node, this.defaults, this.isStale) = (lanes, node, defaults, isStale);
        InEachLane = PerLane(Given("SatFlow") is { } given && !isStale
            ? given
            : SaturationFlows.Of(lanes, lanes.Host.Lanes, defaults, grade, node.IsDowntown));
    }

    /// <summary>Vehicles an hour, with the right of way.</summary>
    public double InEachLane { get; }

    /// <summary>Gives its movements the flow of its permitted green, where that is not just a matter of gaps.</summary>
    /// <param name="streams">The lane group's traffic.</param>
    /// <param name="movements">The movement of each stream.</param>
    public IEnumerable<Movement> WithPermittedFlow(List<TrafficStream> streams, List<Movement> movements)
    {
        // A turn along the kerb that shares a through lane does not make that lane's green a permitted one.
        var permitted = streams.Where(stream => stream.Column == lanes.Host || stream.Column.Turn != defaults.NearTurn)
            .SelectMany(stream => stream.Phasing.Permitted).ToList();
        var isOpposed = movements.Exists(movement => movement.GivesWayTo.Count > 0) || streams.Exists(FacesOncoming);
        if (permitted.Count == 0 || PermittedFlow(isOpposed) is not { } flow)
        {
            return movements;
        }

        return streams.Zip(movements, (stream, movement) => !stream.IsSignalled ? movement : movement with
        {
            PermittedSaturationFlow = flow,
            ProtectedSignals = stream.Phasing.Protected is [_, ..] phases && !phases.Any(permitted.Contains)
                ? [Phasing.GroupId(phases)]
                : [],
        });
    }

    /// <summary>Synchro lowers such a turn's flow even where the oncoming traffic has a phase of its own.</summary>
    private bool FacesOncoming(TrafficStream stream) => stream.Column.Turn == defaults.FarTurn
        && node.Streams.Exists(other => stream.Course.Faces(other.Course) && stream.Course.Meets(other.Course));

    /// <summary>
    /// Synchro works out the flow of an opposed turn for today's timing and volumes alone, so that is left to the
    /// models. A user's own figure holds whatever the timing, and so does the loss to people on the crossing.
    /// </summary>
    private double? PermittedFlow(bool isOpposed)
    {
        var given = Given("SatFlowPerm");
        if (given is not null && lanes.Host.IsOverridden("SatFlowPerm"))
        {
            return PerLane(given.Value);
        }

        var crossing = lanes.Host.Turn == defaults.NearTurn ? SaturationFlows.PedestrianFactor(lanes, defaults) : 1;
        var flow = given is null || isStale ? Math.Max(Least, crossing * InEachLane) : PerLane(given.Value);
        return !isOpposed && flow < InEachLane ? flow : null;
    }

    private double? Given(string record) => lanes.Host.Number(record, 0, 100_000) is > 0 and var flow ? flow : null;

    private double PerLane(double flow) => Math.Clamp(flow / lanes.Host.Lanes, Least, Most);
}
