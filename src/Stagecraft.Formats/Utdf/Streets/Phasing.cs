namespace Stagecraft.Formats.Utdf.Streets;

/// <summary>
/// The numbers of the phases in which a movement has the right of way, and of those in which it gives way.
/// </summary>
internal sealed record Phasing(int[] Protected, int[] Permitted)
{
    /// <summary>No signal stops it.</summary>
    public static Phasing Free { get; } = new([], []);

    public IEnumerable<int> All => Protected.Concat(Permitted);

    /// <summary>The phases behind each of the movement's signal groups. Several of one kind are an overlap.</summary>
    public IEnumerable<int[]> Groups => new[] { Protected, Permitted }.Where(phases => phases.Length > 0);

    /// <summary>The id of the signal group that has green in these phases, such as <c>2+3</c>.</summary>
    public static string GroupId(int[] phases) => string.Join('+', phases);
}
