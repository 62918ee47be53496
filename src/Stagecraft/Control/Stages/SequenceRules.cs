namespace Stagecraft.Plans.Stages;

/// <summary>Which sequences a controller may run: those that are safe, and make no forbidden change.</summary>
internal sealed class SequenceRules
{
    /// <summary>
    /// Seconds of right of way that a turn keeps, where its protection must be kept and it has so many.
    /// </summary>
    private const double KeptArrow = 5;

    /// <summary>The kinds of change that <see cref="StageChanges"/> can find.</summary>
    private const Liberty OfStages = Liberty.NewStages | Liberty.NewOrder | Liberty.LeadingTurns | Liberty.LaggingTurns;

    private readonly StageChoices choices;
    private readonly SignalRules rules;
    private readonly Liberty forbidden;
    private readonly List<GroupSet>? stagesToday;
    private readonly GroupSet served;
    private readonly GroupSet needRed;
    private readonly int[] usualGreens;
    private readonly StageYellowTraps traps;
    private readonly (YieldingMovement Turn, int StageLength)[] keptProtections;

    public SequenceRules(StageChoices choices, WalkLead[] leads, Liberty forbidden)
    {
        (this.choices, rules, this.forbidden) = (choices, choices.Rules, forbidden);
        var existing = choices.Existing;
        stagesToday = existing is null ? null : [.. choices.Today.Select(stage => stage.Groups)];
        var greensToday = rules.Groups.Select(group => existing?.GreenCount(group.Id) ?? 1).ToArray();

        // A stage that is shorter than its intergreen gives a green of no length, but was meant to serve its groups.
        served = rules.SetOf(rules.Groups.Select(group => group.Id).Where(id => existing?.GreensOf(id).Count != 0));
        usualGreens = [.. greensToday.Select(count => Math.Max(1, count))];
        needRed = forbidden.HasFlag(Liberty.NeverRed)
            ? rules.SetOf(rules.Groups.Select(group => group.Id).Where(id => existing?.IsNeverRed(id) != true))
            : GroupSet.Empty;
        (traps, Leads) = (new StageYellowTraps(rules, existing), new StageWalkLeads(leads));
        keptProtections = existing is null || !forbidden.HasFlag(Liberty.DroppedTurns) ? [] :
        [
            .. from turn in rules.YieldingMovements
               let arrows = Interval.ProtectionsOf(existing, turn.Movement.Id)
               where arrows.Count > 0
               where stagesToday!.Exists(turn.IsProtectedIn)
               select (turn, StageLengthFor(turn, arrows.Max(arrow => arrow.Length))),
        ];
    }

    public StageWalkLeads Leads { get; }

    /// <summary>The layout of these stages, or null if they may not run in this order.</summary>
    /// <param name="stages">The stages in order.</param>
    /// <param name="repeatable">The groups that may have a second green.</param>
    public StageLayout? LayOut(GroupSet[] stages, GroupSet repeatable)
    {
        if (!GroupSet.Union(stages).Contains(served) || !stages.All(rules.Compatible)
            || GreenToRemove(stages, repeatable) is not null || !Leads.AreKeptIn(stages) || IsForbidden(stages))
        {
            return null;
        }

        var leastLengths = new int[stages.Length];
        foreach (var (turn, length) in keptProtections)
        {
            // The stage that protects the turn and the fewest others is the one that is there for its sake.
            var protecting = Array.FindAll(stages, turn.IsProtectedIn);
            if (protecting.Length == 0)
            {
                return null;
            }

            var stage = Array.IndexOf(stages, protecting.MinBy(groups => groups.Count));
            leastLengths[stage] = Math.Max(leastLengths[stage], length);
        }

        var sequence = new StageSequence(rules, stages);
        var gaps = leastLengths.Select((least, stage) => new StageGap(stage, stage + 1, least))
            .Concat(traps.GapsIn(sequence)).Concat(Leads.GapsIn(sequence));
        var repeated = repeatable.Members.Where(group => GreensIn(stages, group) > usualGreens[group]);
        return new StageLayout(choices, sequence, gaps) { Repeated = GroupSet.Of(repeated) };
    }

    /// <summary>
    /// Takes groups out of stages until none has a green too many, lacks a red that it needs, or causes a trap.
    /// </summary>
    public GroupSet[] Trim(GroupSet[] stages, GroupSet repeatable)
    {
        var trimmed = (GroupSet[])stages.Clone();
        while (GreenToRemove(trimmed, repeatable) is var (group, stage))
        {
            trimmed[stage] -= GroupSet.Of(group);
        }

        return trimmed;
    }

    private static int GreensIn(GroupSet[] stages, int group) => stages
        .Where((stage, i) => (stage - stages[CycleClock.Wrap(i - 1, stages.Length)]).Contains(group)).Count();

    private bool IsForbidden(GroupSet[] stages) => (forbidden & OfStages) != Liberty.None
        && StageChanges.Between(stagesToday, [.. stages], rules).Any(change => (change.Liberty & forbidden) != 0);

    /// <summary>A group that must not have green in a stage, if there is one.</summary>
    private (int Group, int Stage)? GreenToRemove(GroupSet[] stages, GroupSet repeatable)
    {
        var greens = new int[usualGreens.Length];
        for (var stage = 0; stage < stages.Length; stage++)
        {
            var before = stages[CycleClock.Wrap(stage - 1, stages.Length)];
            foreach (var group in (stages[stage] - before).Members)
            {
                if (++greens[group] > Math.Max(usualGreens[group], repeatable.Contains(group) ? 2 : 1))
                {
                    return (group, stage);
                }
            }

            if (traps.NewTrapAt(stages, stage) is { } oncoming)
            {
                return (oncoming, stage);
            }
        }

        var neverRed = stages.Aggregate(needRed, (always, stage) => always & stage);
        return neverRed.IsEmpty ? null : (neverRed.Members.First(), stages.Length - 1);
    }

    /// <summary>Seconds of a stage that leave room for an arrow between the clearances on either side.</summary>
    private int StageLengthFor(YieldingMovement turn, double arrowToday)
    {
        var lateStart = turn.Foes.Members
            .Select(foe => TurnProtection.ClearanceAfter(foe, turn, rules) - rules.Groups[foe].Yellow).Append(0).Max();
        var earlyEnd = turn.Signals.Members.Max(own =>
            Math.Max(rules.Groups[own].Yellow, rules.AllGroups.Members.Max(next => rules.Intergreen(own, next) ?? 0)));
        var arrow = Math.Clamp(arrowToday, TurnProtection.ShortestArrow, KeptArrow);
        return (int)Math.Ceiling(lateStart + arrow + earlyEnd);
    }
}
