namespace Stagecraft.Plans;

/// <summary>A leading pedestrian interval: a walk that starts ahead of the traffic beside it.</summary>
/// <remarks>
/// This is what the search keeps and the timing sheet shows. The safety check finds them in its own way.
/// </remarks>
/// <param name="Walk">The crossing's group, by its place in the controller.</param>
/// <param name="Traffic">The group that is held back.</param>
/// <param name="Seconds">The least time from the start of the walk to that of the traffic's green.</param>
internal readonly record struct WalkLead(int Walk, int Traffic, double Seconds)
{
    public static WalkLead[] In(ControllerTiming? timing, SignalRules rules)
    {
        var walks = GroupSet.Of(rules.AllGroups.Members.Where(group => rules.Groups[group].Pedestrian));
        return timing is null
            ? []
            : [.. walks.Members.SelectMany(walk => Of(walk, rules.AllGroups - walks, timing, rules))];
    }

    /// <summary>
    /// Traffic is beside a crossing if it starts while people are on it, and either turns across them or is the first
    /// to move after the walk has started.
    /// </summary>
    private static IEnumerable<WalkLead> Of(int walk, GroupSet vehicles, ControllerTiming timing, SignalRules rules)
    {
        var crossing = rules.Groups[walk];
        var windows = Interval.GreensOf(timing, [crossing.Id]).FindAll(window => !window.Fills(timing.Cycle));
        var turningAcross = GroupSet.Union(
            from turn in rules.YieldingMovements where turn.Foes.Contains(walk) select turn.Signals);
        return
            from traffic in vehicles.Members
            where windows.Exists(window => IsBeside(traffic, window))
            let lead = windows.Min(window => Wait(GroupSet.Of(traffic), window))
            where lead > 0
            select new WalkLead(walk, traffic, lead);

        bool IsBeside(int traffic, Interval window)
        {
            var wait = Wait(GroupSet.Of(traffic), window);
            var afterWalk = CycleClock.Tidy(wait - window.Length);

            // A pedestrian phase with no clearance of its own hands its walk on to the phase that follows.
            var takesOverWalk = crossing.Phase is { DontWalk: 0 } && rules.Groups[traffic].Phase is { Walk: > 0 }
                && afterWalk <= crossing.Clearance;
            return (turningAcross.Contains(traffic) && afterWalk < rules.ClearanceOf(crossing))
                || (Wait(vehicles, window) >= wait && (afterWalk < 0 || takesOverWalk));
        }

        double Wait(GroupSet groups, Interval window) => Interval.GreensOf(timing, rules.IdsOf(groups))
            .Select(green =>
                green.Holds(window.Start, timing.Cycle) ? 0 : CycleClock.Wrap(green.Start - window.Start, timing.Cycle))
            .Append(double.PositiveInfinity).Min();
    }
}
