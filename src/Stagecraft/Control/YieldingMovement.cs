using Stagecraft.Networks;

namespace Stagecraft.Plans;

/// <summary>A signalled movement that gives way, in terms of its controller's groups.</summary>
/// <param name="Movement">The movement.</param>
/// <param name="Signals">The groups that let it go.</param>
/// <param name="Foes">The groups of the movements that it gives way to.</param>
/// <param name="Oncoming">Those of them that could catch it in a yellow trap.</param>
/// <param name="HasUnsignalledFoe">Whether it gives way to traffic that this controller cannot stop.</param>
internal sealed record YieldingMovement(
    Movement Movement, GroupSet Signals, GroupSet Foes, GroupSet Oncoming, bool HasUnsignalledFoe)
{
    /// <summary>Those of the oncoming groups whose traffic also obeys another group.</summary>
    public GroupSet OncomingWithSeveralGroups { get; init; }

    /// <summary>Whether it has the right of way in a stage.</summary>
    public bool IsProtectedIn(GroupSet stage) => !HasUnsignalledFoe && stage.Overlaps(Signals) && !stage.Overlaps(Foes);
}
