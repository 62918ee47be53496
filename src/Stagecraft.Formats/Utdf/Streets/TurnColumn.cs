using Stagecraft.Formats.Utdf.Records;
using Stagecraft.Networks;

namespace Stagecraft.Formats.Utdf.Streets;

/// <summary>One movement of a node, as a column of [Lanes] gives it.</summary>
internal sealed class TurnColumn
{
    /// <summary>The phase of a movement that no signal stops.</summary>
    private const int Free = -1;

    private static readonly string[] LeftToRight = ["U", "L2", "L", "T", "R", "R2"];

    private readonly NodeRecords block;

    public TurnColumn(NodeRecords block, string name, UtdfDefaults defaults)
    {
        (this.block, Name) = (block, name);
        Lanes = block.Whole("Lanes", name, 0, 20) ?? 0;
        Shared = block.Whole("Shared", name, 0, 3) ?? 0;
        var volume = Number("Volume", 0, 100_000) ?? 0;
        var growth = Number("Growth", 0, 1000) ?? defaults.GrowthPercent;
        Flow = volume > 0 ? volume * growth / 100 / (Number("PHF", 0.1, 1) ?? defaults.PeakHourFactor) : 0;
        var (protects, permits) = (PhasesIn(block, "Phase", name), PhasesIn(block, "PermPhase", name));
        Phasing = protects.Contains(Free) || permits.Contains(Free) ? Phasing.Free
            : protects.Length + permits.Length > 0 ? new Phasing(protects, [.. permits.Except(protects)])
            : null;
    }

    /// <summary>Such as NBL.</summary>
    public string Name { get; }

    public string Node => block.Node;

    /// <summary>The direction of travel on arrival, such as NB.</summary>
    public string Direction => Name[..2];

    public Turn Turn => Name[2] switch { 'U' => Turn.UTurn, 'L' => Turn.Left, 'R' => Turn.Right, _ => Turn.Through };

    /// <summary>Its place among the turns of its approach, from the left.</summary>
    public int Place => Array.IndexOf(LeftToRight, Name[2..]);

    /// <summary>The lanes of its own.</summary>
    public int Lanes { get; }

    /// <summary>Vehicles an hour in the peak quarter of an hour, after growth.</summary>
    public double Flow { get; }

    /// <summary>When it may go; null if it follows the lane group that it shares.</summary>
    public Phasing? Phasing { get; }

    public string? Destination => block.NodeIn("Dest Node", Name);

    /// <summary>What controls it, if it is a turn with a channel of its own.</summary>
    public ChannelisedTurnControl Channel => (ChannelisedTurnControl)(block.Whole("Right Channeled", Name, 0, 9) ?? 0);

    public bool SharesLeft => Shared is 1 or 3;

    public bool SharesRight => Shared is 2 or 3;

    private int Shared { get; }

    /// <summary>The phases in a column of the numbered records with this name.</summary>
    public static int[] PhasesIn(NodeRecords block, string record, string column) =>
    [
        .. Enumerable.Range(1, 9).Select(place => block.Whole($"{record}{place}", column, Free, 99) ?? 0)
            .Where(phase => phase != 0).Distinct().Order(),
    ];

    public double? Number(string record, double least, double most) => block.Number(record, Name, least, most);

    /// <inheritdoc cref="NodeRecords.IsOverridden"/>
    public bool IsOverridden(string record) => block.IsOverridden(record, Name);

    public override string ToString() => $"node {Node} {Name}";
}
