namespace Stagecraft.Plans.Stages;

/// <summary>
/// Keeps today's leading pedestrian intervals in a controller's sequences. Each is a stage of its own.
/// </summary>
internal sealed class StageWalkLeads(WalkLead[] leads)
{
    /// <summary>The groups that would start with a stage, but must wait for a walk that starts with it.</summary>
    public GroupSet HeldBackAt(GroupSet[] stages, int stage)
    {
        var starting = StartingAt(stages, stage);
        return starting & GroupSet.Of(from lead in leads where starting.Contains(lead.Walk) select lead.Traffic);
    }

    /// <summary>Whether each walk with a lead has a start, and its traffic has red then.</summary>
    public bool AreKeptIn(GroupSet[] stages) => Array.TrueForAll(leads, lead =>
    {
        var starts = Enumerable.Range(0, stages.Length).Where(stage => StartingAt(stages, stage).Contains(lead.Walk));
        return starts.Any() && starts.All(stage => !stages[stage].Contains(lead.Traffic));
    });

    /// <summary>What makes each lead long enough, in a sequence that keeps them.</summary>
    public IEnumerable<StageGap> GapsIn(StageSequence sequence) =>
        from lead in leads
        from walk in sequence.Runs
        where walk.Group == lead.Walk
        from stage in Enumerable.Range(walk.FirstStage, sequence.Stages.Length)
            .Where(stage => sequence[stage].Contains(lead.Traffic)).Take(1)
        select new StageGap(walk.FirstStage, stage, lead.Seconds);

    private static GroupSet StartingAt(GroupSet[] stages, int stage) =>
        stages[stage] - stages[CycleClock.Wrap(stage - 1, stages.Length)];
}
