namespace Stagecraft.Hcm;

/// <summary>How well a timing serves one lane group, by the HCM.</summary>
/// <param name="Id">The lane group's id.</param>
/// <param name="Control">What holds its traffic up.</param>
/// <param name="Flow">PCU an hour of demand, whether or not the junctions upstream can pass it.</param>
/// <param name="Capacity">PCU an hour at which its fullest lane is full.</param>
public sealed record LaneGroupService(string Id, Control Control, double Flow, double Capacity)
{
    /// <summary>Flow over capacity, which counts as at least 1 PCU an hour. Above 1 is overload.</summary>
    public double VolumeToCapacity => Flow / Math.Max(Capacity, LaneDelay.LeastCapacity * 3600);

    /// <summary>Seconds for each PCU: d1 with progression, or without signals the time to stop and go.</summary>
    public double UniformDelay { get; init; }

    /// <summary>Seconds for each PCU: d2, from random arrivals and overload.</summary>
    public double IncrementalDelay { get; init; }

    /// <summary>Seconds for each PCU.</summary>
    public double ControlDelay => UniformDelay + IncrementalDelay;

    /// <summary>F in overload, and otherwise by the delay. Null if it runs free or has no flow.</summary>
    public LevelOfService? Level =>
        VolumeToCapacity > 1 ? LevelOfService.F
        : Flow == 0 || Control == Control.Free ? null
        : Levels.Of(ControlDelay, signalled: Control == Control.Signal);

    /// <summary>The share P of its traffic that arrives in effective green; null without signals.</summary>
    public double? ArrivalsOnGreen { get; init; }

    /// <summary>The factor I, from 0.09 to 1, by which signals upstream even out its arrivals.</summary>
    public double UpstreamFiltering { get; init; } = 1;

    /// <summary>
    /// The share of the HCM's own capacity, from 0 to 1, that is left where a queue blocks the entrance of a bay or
    /// overflows one. <see cref="Capacity"/> includes it.
    /// </summary>
    public double ShortLaneFactor { get; init; } = 1;

    /// <summary>Metres to the back of the queue in its longest lane, in an average cycle.</summary>
    public double Queue50 { get; init; }

    /// <summary>Metres that this queue exceeds in one cycle of twenty.</summary>
    public double Queue95 { get; init; }

    /// <summary>Metres in which it can queue: its bay, or else its approach.</summary>
    public double Storage { get; init; }
}
