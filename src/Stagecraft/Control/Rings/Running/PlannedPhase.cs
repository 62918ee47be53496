using Stagecraft.Networks;

namespace Stagecraft.Plans.Rings.Running;

/// <summary>What a timing and its controller fix about one phase.</summary>
internal sealed class PlannedPhase
{
    /// <param name="place">Its place among the controller's groups.</param>
    /// <param name="rings">The controller.</param>
    /// <param name="greens">The greens of all its phases.</param>
    public PlannedPhase(int place, RingStructure rings, Interval[] greens)
    {
        var rules = rings.Rules;
        (Place, Group, Green, Clearance) = (place, rules.Groups[place], greens[place], rules.Groups[place].Clearance);
        Driven = rings.DrivenBy(place);
        var beside = GroupSet.Of(rings.Phases.Where(other => rings.PhaseOf(other).RunsBeside(Group.Phase!)));
        var conflicting = GroupSet.Union(Driven.Members.Select(rules.Conflicting));
        Apart = beside & GroupSet.Of(conflicting.Members.SelectMany(rings.PhasesBehind));
        Conflicting = GroupSet.Of(rings.Phases) - beside - GroupSet.Of(place);
        FollowsOtherRing = Apart.Members.Any(other => greens[other].Start < Green.Start);
    }

    /// <summary>Its place among the controller's groups.</summary>
    public int Place { get; }

    public SignalGroup Group { get; }

    /// <summary>Its green when every green runs in full, on the common clock.</summary>
    public Interval Green { get; }

    /// <summary>Seconds of yellow and all-red.</summary>
    public double Clearance { get; }

    /// <summary>Itself and its overlaps.</summary>
    public GroupSet Driven { get; }

    /// <summary>The other phases of its ring, and those of other barriers.</summary>
    public GroupSet Conflicting { get; }

    /// <summary>The phases that the rings would let it run with, but the network's conflicts do not.</summary>
    public GroupSet Apart { get; }

    /// <summary>Whether one of those is planned to run before it.</summary>
    public bool FollowsOtherRing { get; }
}
