using Stagecraft.Plans.Choices;
using Stagecraft.Search;
using Stagecraft.Staging;

namespace Stagecraft.Plans.Stages;

/// <summary>The paper's feasible sequences of a controller's candidate stages, as far as they are safe.</summary>
internal sealed class StageSequencePool : SequencePool
{
    private readonly StageChoices choices;
    private readonly SequenceLimits limits;
    private readonly GroupSet[] cliques;

    /// <param name="usual">A setting in the longest cycle. Its sequence runs if there is no other.</param>
    /// <param name="seed">Seeds a sample.</param>
    /// <param name="stop">Leaves the pool with those found so far.</param>
    public StageSequencePool(StageSetting usual, int seed, CancellationToken stop)
    {
        (choices, limits) = (usual.Choices, usual.Choices.Constraints.Limits);
        cliques = [.. CandidateStages.Of(choices.Rules).Take(limits.ListedSequences)];
        Sequences = [usual.Layout];
        if (!(choices.May(Vary.Stages) || choices.May(Vary.Order)) || stop.IsCancellationRequested)
        {
            return;
        }

        var random = new Random(seed);
        var (orders, complete) = choices.May(Vary.Stages) ? OfCliques(random) : Reordered(usual.Layout.Stages, random);
        StageLayout[] allowed =
        [
            .. orders.TakeWhile(_ => !stop.IsCancellationRequested)
                .Select(stages => Allowed(stages, usual.Cycle)).OfType<StageLayout>().Distinct(),
        ];
        (Sequences, IsSample) = (allowed.Length > 0 ? allowed : Sequences, !complete);
        Warning = Describe(noneIsAllowed: allowed.Length == 0 && !stop.IsCancellationRequested);
    }

    /// <summary>Such as 1432. A stage that is no candidate stage is named by its groups, such as (A+C).</summary>
    public override string NameOf(SequenceLayout? sequence)
    {
        var stages = ((StageLayout)sequence!).Stages.Select(stage => Array.IndexOf(cliques, stage) is >= 0 and var place
            ? $"{place + 1}"
            : $"({string.Join('+', choices.Rules.IdsOf(stage))})");
        return string.Join(cliques.Length > 9 ? "-" : "", stages);
    }

    private string? Describe(bool noneIsAllowed)
    {
        var controller = $"Controller '{choices.Rules.Controller.Id}'";
        if (noneIsAllowed)
        {
            return $"{controller} runs only the sequence {NameOf(Sequences[0])}, because no sequence of its candidate "
                + "stages was found that is safe and that the options allow.";
        }

        return IsSample ? $"{controller} has too many sequences to list, so {Sequences.Count} were sampled." : null;
    }

    private (IEnumerable<GroupSet[]> Orders, bool Complete) Reordered(GroupSet[] stages, Random random)
    {
        // Stages are permuted by their places, since one of today's may run twice.
        GroupSet[] places = [.. stages.Take(limits.ListedStages).Select((_, place) => GroupSet.Of(place))];
        var all = FeasibleSequences.Of(places, consecutive: false).Take(limits.ListedSequences + 1).ToList();
        if (all.Count <= limits.ListedSequences)
        {
            return (all.Select(order => Array.ConvertAll(order, place => stages[place.Members.Single()])), true);
        }

        return (Enumerable.Range(0, limits.SampledSequences).Select(_ => Shuffled()).Prepend(stages), false);

        GroupSet[] Shuffled()
        {
            GroupSet[] order = [.. stages];
            random.Shuffle(order.AsSpan(1));
            return order;
        }
    }

    private (IEnumerable<GroupSet[]> Orders, bool Complete) OfCliques(Random random)
    {
        if (cliques.Length <= limits.ListedStages
            && ConsecutiveSequenceCount.Of(cliques) is { Exact: true } count && count.Value <= limits.ListedSequences)
        {
            return (count.Value == 0 ? [] : FeasibleSequences.Of(cliques, consecutive: true), true);
        }

        var drawn = Enumerable.Range(0, limits.SampledSequences).Select(_ => FeasibleSequences.Draw(cliques, random));
        return (drawn.OfType<GroupSet[]>(), false);
    }

    /// <summary>The layout of exactly these stages, if they are safe, fit the cycle and suit the options.</summary>
    private StageLayout? Allowed(GroupSet[] stages, int longestCycle)
    {
        var draft = SequenceDraft.Even(stages, longestCycle);
        return choices.Realise(draft, longestCycle)?.Layout is { } layout
            && layout.Stages.SequenceEqual(stages)
            && (choices.May(Vary.Order) || SequenceEdits.KeepsOrder(draft, choices))
            ? layout
            : null;
    }
}
