using Stagecraft.Plans;

namespace Stagecraft.Staging;

/// <summary>The stages that one controller can run, and in how many ways.</summary>
/// <remarks>
/// A sequence is feasible if it gives every group green and runs no stage twice. Its rotations are the same sequence.
/// A ring-barrier controller's sequences are the ways in which its turns can lead or lag.
/// </remarks>
/// <param name="Controller">The controller's id.</param>
/// <param name="Stages">Its candidate stages: every compulsory one, then optional ones, up to 1,000 in all.</param>
/// <param name="StageCount">How many candidate stages it has, listed or not.</param>
/// <param name="Sequences">The feasible sequences in which each group's stages follow one another.</param>
/// <param name="SequencesInAnyOrder">The feasible sequences without that consecutiveness rule.</param>
public sealed record ControllerStaging(
    string Controller, ValueList<CandidateStage> Stages, Tally StageCount, Tally Sequences, Tally SequencesInAnyOrder)
{
    private const int MostListed = 1000;

    internal static ControllerStaging Of(SignalRules rules)
    {
        var compulsory = CandidateStages.Compulsory(rules).ToHashSet();
        var listed = CandidateStages.Of(rules).Take(MostListed).ToList();
        var stageCount = CandidateStages.Count(rules);

        // Each sequence of some of the stages is a sequence of them all, so leaving stages out gives a lower bound.
        var counted = listed.Take(ConsecutiveSequenceCount.MostStages).ToArray();
        var allCounted = stageCount == new Tally(counted.Length, Exact: true);
        var consecutive = ConsecutiveSequenceCount.Of(counted);
        var anyOrder = AnyOrderSequenceCount.Of(counted);
        if (ControllerKind.Of(rules.Controller).CountSequences(rules) is { } own)
        {
            (consecutive, anyOrder, allCounted) = (own, own, true);
        }

        return new ControllerStaging(
            rules.Controller.Id,
            [.. listed.Select(stage => new CandidateStage(rules.IdsOf(stage), compulsory.Contains(stage)))],
            stageCount,
            consecutive with { Exact = consecutive.Exact && allCounted },
            anyOrder with { Exact = anyOrder.Exact && allCounted });
    }
}
