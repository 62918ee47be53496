namespace Stagecraft.Hcm;

/// <summary>How well a timing serves several lane groups together, by the HCM.</summary>
/// <param name="Flow">PCU an hour.</param>
/// <param name="VolumeToCapacity">The highest of any lane group.</param>
/// <param name="ControlDelay">Mean seconds for each PCU. At signals, lanes that run free are left out.</param>
/// <param name="Level">By that delay alone; null if no lane group has a level.</param>
public sealed record Service(double Flow, double VolumeToCapacity, double ControlDelay, LevelOfService? Level)
{
    /// <summary>The volume to capacity that counts as full in practice.</summary>
    private const double Practical = 0.9;

    /// <summary>Below this volume to capacity there is no traffic to speak of.</summary>
    private const double Empty = 1e-6;

    /// <summary>
    /// The share by which all flows could grow before a lane group reaches 0.9 of its capacity. It is negative beyond
    /// that, and null with no flow.
    /// </summary>
    public double? ReserveCapacity => VolumeToCapacity > Empty ? Practical / VolumeToCapacity - 1 : null;

    internal static Service Of(IEnumerable<LaneGroupService> laneGroups, bool signalled)
    {
        var all = laneGroups.ToList();
        var counted = all.FindAll(lanes => !signalled || lanes.Level is not null);
        var flow = counted.Sum(lanes => lanes.Flow);
        var delay = flow > 0 ? counted.Sum(lanes => lanes.Flow * lanes.ControlDelay) / flow : 0;
        return new Service(
            all.Sum(lanes => lanes.Flow),
            all.Select(lanes => lanes.VolumeToCapacity).DefaultIfEmpty().Max(),
            delay,
            all.Exists(lanes => lanes.Level is not null) ? Levels.Of(delay, signalled) : null);
    }
}
