namespace Stagecraft.Flow;

/// <summary>A lane group as the flow models read it: numbered, with flows in PCU a second.</summary>
internal sealed class StopLine
{
    /// <summary>Stands for no controller.</summary>
    public const int NoController = -1;

    /// <summary>Its place among the network's lane groups.</summary>
    public required int Index { get; init; }

    /// <summary>The controller of its junction, or <see cref="NoController"/>.</summary>
    public required int Controller { get; init; }

    /// <summary>The controller whose cycle its traffic follows: its own, or without signals a neighbour's.</summary>
    public int Clock { get; set; }

    /// <summary>Its place among the stop lines of its controller.</summary>
    public int PlaceAtController { get; set; }

    public required int Lanes { get; init; }

    /// <summary>People for each PCU, by which a search weights its cost.</summary>
    public required double Occupancy { get; init; }

    /// <summary>What one lane discharges from a standing queue.</summary>
    public required double LaneSaturation { get; init; }

    /// <summary>Seconds.</summary>
    public required double StartLoss { get; init; }

    /// <summary>Seconds.</summary>
    public required double EndGain { get; init; }

    /// <summary>What would arrive if nothing upstream were overloaded.</summary>
    public required double Demand { get; init; }

    /// <summary>The part of the demand that arrives evenly through the cycle.</summary>
    public required double Entering { get; init; }

    /// <summary>The part that arrives in platoons.</summary>
    public required Inflow[] Inflows { get; init; }

    /// <summary>Mean seconds by which dispersion holds a vehicle behind the front of its platoon.</summary>
    public required double Spread { get; init; }

    public required DemandPattern Pattern { get; init; }

    /// <summary>Where its queue gets in the way of other traffic.</summary>
    public required SpillbackLimit[] Spills { get; init; }

    /// <summary>The entrances of bays at which the default model has its traffic share a lane with others.</summary>
    public required LaneFork[] Forks { get; init; }

    /// <summary>Its movements that carry traffic; all of them if none does.</summary>
    public required Outflow[] Outflows { get; init; }

    /// <summary>The one of those with the most traffic.</summary>
    public Outflow Busiest => field ??= Outflows.MaxBy(outflow => outflow.Share)!;

    /// <summary>Whether a vehicle at the head of the queue can have to wait although the lane has green.</summary>
    public required bool CanBlock { get; init; }

    /// <summary>
    /// Whether its turners count as queueing until they leave the junction. A lane that they have to themselves needs
    /// no more, and one who comes in green can then take a free waiting place.
    /// </summary>
    public required bool QueuesToExit { get; init; }

    /// <summary>The mean flow in its lanes over that in the busiest; below 1 where one turn fills a lane.</summary>
    public required double LaneUse { get; init; }

    public double Saturation => LaneSaturation * Lanes * LaneUse;

    /// <summary>Whether its traffic arrives and leaves without regard to any signal.</summary>
    public required bool Unsignalled { get; init; }

    /// <summary>
    /// Without signals, the randomness of its service: none where it only passes traffic on, and twice a steady
    /// server's where it waits for random gaps.
    /// </summary>
    public double SteadyRandomness => CanBlock ? 2 * Yielding : 0;

    /// <summary>The share of its traffic that gives way.</summary>
    public required double Yielding { get; init; }

    /// <summary>The stop lines whose departures it depends on.</summary>
    public IEnumerable<int> Sources => Inflows.Select(inflow => inflow.StopLine)
        .Concat(Outflows.SelectMany(outflow => outflow.Foes, (_, foe) => foe.StopLine));
}

/// <summary>A movement as the flow models read it.</summary>
/// <param name="Index">Its place among the network's movements.</param>
/// <param name="Share">Its share of its stop line's traffic.</param>
/// <param name="Signals">The places of the groups that let it go; with none, it may always go.</param>
/// <param name="Foes">The movements that it gives way to.</param>
/// <param name="WaitingPlaces">PCU in each lane that can wait beyond the stop line; 0 if it has no foes.</param>
/// <param name="Gaps">How much its foes hold it up.</param>
internal sealed record Outflow(
    int Index, double Share, int[] Signals, Foe[] Foes, double WaitingPlaces, GapCurve Gaps)
{
    /// <summary>Seconds for which a platoon of its foes still holds it up after it has passed.</summary>
    public required double ClearSeconds { get; init; }

    /// <summary>Those of its signals in whose green it need not give way to foes that turn on red.</summary>
    public required int[] ArrowSignals { get; init; }

    /// <summary>The share of the saturation flow at which it can go while it has no green.</summary>
    public required double AtRed { get; init; }

    /// <summary>Those of its signals in whose green it can go at the whole saturation flow.</summary>
    public required int[] FullSignals { get; init; }

    /// <summary>Its other signals, in whose green it has a stated, lower saturation flow.</summary>
    public required int[] PermittedSignals { get; init; }

    /// <summary>The share of the saturation flow at which it can go in the green of those.</summary>
    public required double PermittedShare { get; init; }

    /// <summary>The share at which it can go in a step, so much of which is such a green and the rest red.</summary>
    public double ShareWithPermitted(double green) => AtRed + (PermittedShare - AtRed) * Math.Min(1, green);
}

/// <summary>Traffic that a stop line receives from one upstream movement.</summary>
/// <param name="StopLine">The upstream stop line.</param>
/// <param name="Movement">The upstream movement.</param>
/// <param name="Share">The share of that movement's departures that come here.</param>
/// <param name="Flow">PCU a second, if nothing upstream is overloaded.</param>
/// <param name="Lag">Seconds until the front of a platoon arrives.</param>
internal readonly record struct Inflow(int StopLine, int Movement, double Share, double Flow, double Lag);

/// <summary>A movement that another gives way to.</summary>
/// <param name="StopLine">Its stop line.</param>
/// <param name="Movement">Its place among the network's movements.</param>
/// <param name="Weight">What each of its vehicles counts for: as stated, else 1, or a half if they take turns.</param>
internal readonly record struct Foe(int StopLine, int Movement, double Weight);
