using Stagecraft.Plans;
using Stagecraft.Search.Choices;
using Stagecraft.Search.Moves;
using Stagecraft.Staging;

namespace Stagecraft.Search.Methods;

/// <summary>The sequences from which CENEO and ENEO choose for one controller.</summary>
internal sealed class SequencePool
{
    /// <summary>Where there are more sequences than this, the pool is a sample.</summary>
    public const int MostListed = 1000;

    private const int MostStagesListed = 24;
    private const int Samples = 200;

    private readonly ControllerChoices choices;
    private readonly GroupSet[] cliques = [];

    /// <param name="choices">What may change at the controller.</param>
    /// <param name="usual">A setting in the longest cycle. Its sequence runs if there is no other.</param>
    /// <param name="seed">Seeds a sample.</param>
    /// <param name="stop">Leaves the pool with those found so far.</param>
    public SequencePool(ControllerChoices choices, Setting usual, int seed, CancellationToken stop)
    {
        this.choices = choices;
        if (usual is not StageSetting staged)
        {
            return;
        }

        cliques = [.. CandidateStages.Of(choices.Rules).Take(MostListed)];
        Sequences = [staged.Layout];
        if ((choices.Vary & (Vary.Stages | Vary.Order)) == default || stop.IsCancellationRequested)
        {
            return;
        }

        var random = new Random(seed);
        var (orders, complete) = choices.May(Vary.Stages)
            ? OfCliques(random)
            : Reordered(staged.Layout.Sequence.Stages, random);
        StageLayout[] allowed =
        [
            .. orders.TakeWhile(_ => !stop.IsCancellationRequested)
                .Select(stages => Allowed(stages, staged.Cycle)).OfType<StageLayout>().Distinct(),
        ];
        (IsSample, IsFallback) = (!complete, allowed.Length == 0 && !stop.IsCancellationRequested);
        Sequences = allowed.Length > 0 ? allowed : Sequences;
    }

    /// <summary>One or more; or just null, if the controller keeps its greens or runs rings.</summary>
    public IReadOnlyList<StageLayout?> Sequences { get; } = [null];

    public bool IsSample { get; }

    /// <summary>Whether none of the paper's sequences may run, so that the usual one stands in.</summary>
    public bool IsFallback { get; }

    public string Controller => choices.Rules.Controller.Id;

    public StageLayout? Draw(Random random) => Sequences[random.Next(Sequences.Count)];

    /// <summary>Such as 1432. A stage that is no candidate stage is named by its groups, such as (A+C).</summary>
    public string NameOf(StageLayout? sequence)
    {
        var stages = sequence?.Sequence.Stages.Select(stage => Array.IndexOf(cliques, stage) is >= 0 and var place
            ? $"{place + 1}"
            : $"({string.Join('+', choices.Rules.IdsOf(stage))})");
        return stages is null ? "kept" : string.Join(cliques.Length > 9 ? "-" : "", stages);
    }

    private static (IEnumerable<GroupSet[]> Orders, bool Complete) Reordered(GroupSet[] stages, Random random)
    {
        // Stages are permuted by their places, since one of today's may run twice.
        GroupSet[] places = [.. Enumerable.Range(0, Math.Min(stages.Length, MostStagesListed)).Select(GroupSet.Of)];
        var all = Staging.Sequences.Of(places, consecutive: false).Take(MostListed + 1).ToList();
        if (all.Count <= MostListed)
        {
            return (all.Select(order => Array.ConvertAll(order, place => stages[place.Members.Single()])), true);
        }

        return (Enumerable.Range(0, Samples).Select(_ => Shuffled()).Prepend(stages), false);

        GroupSet[] Shuffled()
        {
            GroupSet[] order = [.. stages];
            random.Shuffle(order.AsSpan(1));
            return order;
        }
    }

    private (IEnumerable<GroupSet[]> Orders, bool Complete) OfCliques(Random random)
    {
        if (cliques.Length <= MostStagesListed
            && ConsecutiveSequenceCount.Of(cliques) is { Exact: true } count && count.Value <= MostListed)
        {
            return (count.Value == 0 ? [] : Staging.Sequences.Of(cliques, consecutive: true), true);
        }

        var drawn = Enumerable.Range(0, Samples).Select(_ => Staging.Sequences.Draw(cliques, random));
        return (drawn.OfType<GroupSet[]>(), false);
    }

    /// <summary>The layout of exactly these stages, if they are safe, fit the cycle and suit the options.</summary>
    private StageLayout? Allowed(GroupSet[] stages, int longestCycle)
    {
        var draft = SequenceDraft.Even(stages, longestCycle);
        return choices.Realise(draft, longestCycle)?.Layout is { } layout
            && layout.Sequence.Stages.SequenceEqual(stages)
            && (choices.May(Vary.Order) || SequenceEdits.KeepsOrder(draft, choices))
            ? layout
            : null;
    }
}
