namespace Stagecraft.Networks;

/// <summary>Lanes that share one queue at a stop line.</summary>
/// <param name="Id">Unique among the network's lane groups.</param>
public sealed record LaneGroup(string Id)
{
    /// <summary>How many lanes; 1 or more.</summary>
    public int Lanes { get; init; } = 1;

    /// <summary>PCU an hour that leave a standing queue in green, in each lane; above 0.</summary>
    public double SaturationFlow { get; init; } = 1800;

    /// <summary>Metres of each lane in which traffic can queue. If null, the length of the approach.</summary>
    public double? Storage { get; init; }

    /// <summary>Seconds at the start of each green that traffic does not use; 0 or more.</summary>
    public double StartLoss { get; init; } = 2;

    /// <summary>Seconds after the end of each green that traffic still uses; 0 or more.</summary>
    public double EndGain { get; init; } = 2;

    /// <summary>
    /// Its detectors. An actuated phase that no detector names is taken to have one at each stop line that it serves.
    /// </summary>
    public ValueList<Detector> Detectors { get; init; } = [];

    /// <summary>Where its traffic goes. With more than one, a vehicle that waits holds up those behind it.</summary>
    public ValueList<Movement> Movements { get; init; } = [];

    /// <summary>
    /// Where its traffic comes from, if routes tell. If null, it takes its share of every movement whose exit is its
    /// approach. Flow that no feed accounts for arrives evenly through the cycle.
    /// </summary>
    public ValueList<Feed>? Feeds { get; init; }

    /// <summary>
    /// How its flow rises and falls: counts, or any figures in proportion to them, for equal parts of the period. If
    /// empty, what enters here is steady, and the rest varies as it does upstream.
    /// </summary>
    public ValueList<double> Pattern { get; init; } = [];

    /// <summary>PCU an hour over all its movements.</summary>
    public double Flow => Movements.Sum(movement => movement.Flow);

    /// <summary>People for each PCU over all its movements; 1 if it has no flow.</summary>
    public double Occupancy => Flow > 0 ? Movements.Sum(movement => movement.Flow * movement.Occupancy) / Flow : 1;
}
