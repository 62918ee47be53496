namespace Stagecraft.Plans;

/// <summary>A leading pedestrian interval: a walk that starts ahead of the traffic beside it.</summary>
/// <remarks>
/// This is what the search keeps and the timing sheet shows. The safety check finds them in its own way.
/// </remarks>
/// <param name="Walk">The crossing's group, by its place in the controller.</param>
/// <param name="Traffic">The group that is held back.</param>
/// <param name="Seconds">The least time from the start of the walk to that of the traffic's green.</param>
public readonly record struct WalkLead(int Walk, int Traffic, double Seconds)
{
    /// <summary>Those that a timing has; none if it is null.</summary>
    public static IReadOnlyList<WalkLead> In(ControllerTiming? timing, SignalRules rules)
    {
        var walks = GroupSet.Of(rules.AllGroups.Members.Where(group => rules.Groups[group].Pedestrian));
        return timing is null
            ? []
            : [.. walks.Members.SelectMany(walk => Of(walk, rules.AllGroups - walks, timing, rules))];
    }

    /// <summary>The longest lead that any of a crossing's walks has over each group.</summary>
    private static IEnumerable<WalkLead> Of(int walk, GroupSet vehicles, ControllerTiming timing, SignalRules rules)
    {
        var crossing = rules.Groups[walk];
        var windows = Interval.GreensOf(timing, [crossing.Id]).FindAll(window => !window.Fills(timing.Cycle));
        var turningAcross = GroupSet.Union(
            from turn in rules.YieldingMovements where turn.Foes.Contains(walk) select turn.Signals);
        var stopping = vehicles.Members
            .Where(group => !GreensOf(group).Exists(green => green.Fills(timing.Cycle))).ToList();
        return
            from traffic in stopping
            let lead = windows.Select(window => Lead(traffic, window)).Append(0).Max()
            where lead > 0
            select new WalkLead(walk, traffic, lead);

        // Traffic that turns across the people, or takes over their walk, keeps all its wait. Where the walk starts
        // with all traffic at red, any other that may run with it keeps that time.
        double Lead(int traffic, Interval window)
        {
            var (wait, allRed) = (Wait(traffic, window), stopping.Min(group => Wait(group, window)));
            var turnsAcross = turningAcross.Contains(traffic)
                && CycleClock.Tidy(wait - window.Length) < rules.ClearanceOf(crossing);
            if (turnsAcross
                || (rules.Groups[traffic].Phase?.Ring == crossing.Phase?.Ring && TakesOver(traffic, window)))
            {
                return wait;
            }

            var isHandedOn = wait == allRed
                && stopping.Exists(group => Wait(group, window) == allRed && TakesOver(group, window));
            return isHandedOn || (allRed < window.Length && !rules.Conflicting(walk).Contains(traffic)) ? allRed : 0;
        }

        // A pedestrian phase that has less clearance than the next phase's crossing hands its walk on to that phase.
        bool TakesOver(int next, Interval window) =>
            crossing.Phase is { } own
            && rules.Groups[next].Phase is { Walk: > 0 } theirs
            && (own.DontWalk == 0 || own.DontWalk < theirs.DontWalk)
            && CycleClock.Tidy(Wait(next, window) - window.Length) <= crossing.Clearance;

        List<Interval> GreensOf(int group) => Interval.GreensOf(timing, [rules.Groups[group].Id]);

        double Wait(int group, Interval window) => GreensOf(group)
            .Select(green =>
                green.Holds(window.Start, timing.Cycle) ? 0 : CycleClock.Wrap(green.Start - window.Start, timing.Cycle))
            .Append(double.PositiveInfinity).Min();
    }
}
