using Stagecraft.Formats.Sumo.Signals;
using Stagecraft.Networks;

namespace Stagecraft.Formats.Sumo.Mapping;

/// <summary>Works out who gives way to whom at one controller, from its junctions' rules and its programme.</summary>
/// <remarks>The aim: whatever a new plan shows two foes together, the programme shows them the same or more.</remarks>
internal sealed class LinkPriorities
{
    /// <summary>Seconds.</summary>
    private const double BriefestStage = 5;

    private readonly ILookup<int, LinkSet> byIndex;

    public LinkPriorities(IReadOnlyList<LinkSet> linkSets, bool leftHand)
    {
        byIndex = linkSets.SelectMany(set => set.Indices, (set, index) => (set, index))
            .ToLookup(use => use.index, use => use.set);
        var foes = (
            from atNode in linkSets.GroupBy(set => set.Lanes.StopLine.Node)
            from one in atNode
            from other in atNode
            where one != other && one.IsFoeOf(other)
            select (One: one, Other: other)).ToList();
        SignalledFoes = foes.FindAll(pair => pair.One.Aspects is not null && pair.Other.Aspects is not null);

        foreach (var (one, other) in foes.Where(pair => GivesWay(pair.One, pair.Other)))
        {
            one.GivesWayTo.Add(other);
        }

        var farSide = leftHand ? Turn.Right : Turn.Left;
        var atRisk = SignalledFoes.FindAll(pair => pair.One.Turn == farSide && RisksTrap(pair.One, pair.Other));
        foreach (var (turn, oncoming) in atRisk)
        {
            turn.GivesWayTo.Add(oncoming);
        }
    }

    /// <summary>The link sets that cross or merge and both have signals, once in each order.</summary>
    public List<(LinkSet One, LinkSet Other)> SignalledFoes { get; }

    /// <summary>Works out who gives way to whom at a junction that has no controller.</summary>
    public static void WithoutSignals(IReadOnlyList<LinkSet> linkSets)
    {
        foreach (var one in linkSets)
        {
            one.GivesWayTo.AddRange(linkSets.Where(other => one != other && GivesWay(one, other)));
        }
    }

    public static bool ShareGreen(LinkSet one, LinkSet other) =>
        one.Aspects!.Shows(Right.Yield, other.Aspects!, Right.Yield)
        || one.Aspects.Shows(Right.Priority, other.Aspects!, Right.Yield);

    /// <summary>
    /// Whether a new plan may give two foes green together. Where neither gives way, a moment of green together today
    /// is a flaw in a change of stage, and does not allow them a whole stage.
    /// </summary>
    public static bool MayShareGreen(LinkSet one, LinkSet other) =>
        ShareGreen(one, other)
        && (!MeetUnprotected(one, other) || one.Aspects!.SecondsOfGreenWith(other.Aspects!) >= BriefestStage
            || one.Aspects.Colours == other.Aspects!.Colours);

    /// <summary>Whether two foes have green together today with neither giving way.</summary>
    public static bool MeetUnprotected(LinkSet one, LinkSet other) =>
        ShareGreen(one, other) && !one.GivesWayTo.Contains(other) && !other.GivesWayTo.Contains(one);

    /// <summary>The link sets that obey a signal.</summary>
    public IEnumerable<LinkSet> At(int index) => byIndex[index];

    /// <summary>Whether a signal never gives priority, for a reason that the network does not tell.</summary>
    public bool AlwaysYields(int index) =>
        byIndex[index].All(set => set.GivesWayTo.Count == 0 && !set.Aspects!.Shows(Right.Priority));

    /// <summary>Whether a new plan could show both as <c>g</c>, though SUMO refuses that.</summary>
    public bool CouldDeadlock(LinkSet one, LinkSet other) =>
        one.DeadlocksWith(other) && ShareGreen(one, other) && CanYield(one) && CanYield(other);

    private bool CanYield(LinkSet set) =>
        set.Indices.Any(index => AlwaysYields(index) || byIndex[index].Any(user => user.GivesWayTo.Count > 0));

    /// <summary>
    /// A turn that shows <c>g</c> for the sake of a third flow looks to its drivers like one that yields to the
    /// oncoming flow. The engine keeps a turn out of a yellow trap only if it does yield.
    /// </summary>
    private bool RisksTrap(LinkSet turn, LinkSet oncoming) =>
        oncoming.Turn == Turn.Through
        && turn.Lanes.StopLine != oncoming.Lanes.StopLine
        && !turn.GivesWayTo.Contains(oncoming)
        && CanYield(turn)
        && ShareGreen(turn, oncoming);

    private static bool GivesWay(LinkSet one, LinkSet other)
    {
        if (one.Aspects is not { } mine)
        {
            return one.Links.Exists(link => link.IsMinor) && one.YieldsTo(other);
        }

        if (other.Aspects is not { } theirs || one.Indices.Intersect(other.Indices).Any())
        {
            return mine.Shows(Right.Yield) && one.YieldsTo(other);
        }

        var under = mine.Shows(Right.Yield, theirs, Right.Priority);
        var over = theirs.Shows(Right.Yield, mine, Right.Priority);
        var mayYield = mine.Shows(Right.Yield, theirs, Right.Yield);
        var mayLead = mine.Shows(Right.Priority, theirs, Right.Yield);

        // Where the programme lets either lead, only one gives way. SUMO needs that too of links that could deadlock.
        if (under == over && (under || (mayLead && one.DeadlocksWith(other))))
        {
            return mayYield && RanksBelow(one, other);
        }

        return under || (mayYield && (!mayLead || (one.YieldsTo(other) && !one.DeadlocksWith(other))));
    }

    private static bool RanksBelow(LinkSet one, LinkSet other) =>
        one.YieldsTo(other) == other.YieldsTo(one) ? one.Indices[0] > other.Indices[0] : one.YieldsTo(other);
}
