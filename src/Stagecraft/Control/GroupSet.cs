namespace Stagecraft.Plans;

/// <summary>Some of one controller's signal groups, by their places in its list.</summary>
internal readonly record struct GroupSet(UInt128 Bits)
{
    public static GroupSet Empty => default;

    public bool IsEmpty => Bits == 0;

    public int Count => (int)UInt128.PopCount(Bits);

    /// <summary>The places of its groups, lowest first.</summary>
    public IEnumerable<int> Members
    {
        get
        {
            for (var rest = Bits; rest != 0; rest &= rest - 1)
            {
                yield return (int)UInt128.TrailingZeroCount(rest);
            }
        }
    }

    public static GroupSet operator |(GroupSet a, GroupSet b) => new(a.Bits | b.Bits);

    public static GroupSet operator &(GroupSet a, GroupSet b) => new(a.Bits & b.Bits);

    public static GroupSet operator -(GroupSet a, GroupSet b) => new(a.Bits & ~b.Bits);

    public static GroupSet Of(int group) => new(UInt128.One << group);

    public static GroupSet Of(IEnumerable<int> groups) => groups.Aggregate(Empty, (set, group) => set | Of(group));

    public static GroupSet Union(IEnumerable<GroupSet> sets) => sets.Aggregate(Empty, (all, set) => all | set);

    public bool Contains(int group) => Overlaps(Of(group));

    public bool Contains(GroupSet other) => (other - this).IsEmpty;

    public bool Overlaps(GroupSet other) => (Bits & other.Bits) != 0;
}
