namespace Stagecraft.Formats.Utdf.Streets;

/// <summary>The traffic of one movement in one lane group.</summary>
/// <param name="Column">The movement.</param>
/// <param name="Lanes">The lane group.</param>
/// <param name="Course">Its way across the node.</param>
/// <param name="Phasing">When it may go.</param>
internal sealed record TrafficStream(TurnColumn Column, LaneGroupTraffic Lanes, TurnPath Course, Phasing Phasing)
{
    /// <summary>The id of its movement in the network.</summary>
    public string Id => Column.Lanes == 0 || Lanes.Host == Column
        ? $"{Column.Node}.{Column.Name}"
        : $"{Column.Node}.{Column.Name}.{Lanes.Host.Name[2..]}";

    public bool IsSignalled => Phasing.All.Any();
}
