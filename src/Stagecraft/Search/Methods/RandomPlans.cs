using Stagecraft.Search.Choices;
using Stagecraft.Search.Moves;

namespace Stagecraft.Search.Methods;

/// <summary>Draws the plans that CENEO and ENEO try, with no cost as yet. The paper does not say how.</summary>
internal sealed class RandomPlans(SearchSpace space, BalancedPlans balanced)
{
    /// <summary>The largest steps, as shares of the cycle.</summary>
    private const double OffsetReach = 0.5, SplitReach = 0.05, CycleReach = 0.2;

    /// <summary>The share of moves that change the cycle, where it may change.</summary>
    private const double CycleMoves = 0.2;

    /// <summary>The chance that one more step follows. Few iterations could otherwise touch few controllers.</summary>
    private const double AnotherStep = 0.5;

    private readonly double websterCycle = balanced.CriticalCycle();

    /// <summary>Any offsets, greens of equal saturation, and a cycle one random step from Webster's.</summary>
    /// <remarks>Random greens overload some stop lines, which the paper's few iterations cannot repair.</remarks>
    public Candidate Start(StageLayout?[] sequences, Random random)
    {
        var cycle = balanced.CycleNear(websterCycle + Step(websterCycle * CycleReach, random), sequences);
        var settings = balanced.Of(sequences, cycle);
        foreach (var controller in space.Free.Where(controller => space.Choices[controller].May(Vary.Offsets)))
        {
            settings[controller] = settings[controller].Shifted(random.Next((int)settings[controller].Greens.Cycle));
        }

        return Unscored(settings, cycle);
    }

    /// <summary>The same sequences with a step of the cycle, or a few steps of offsets and splits.</summary>
    public Candidate Near(Candidate plan, Random random)
    {
        if (balanced.Cycles?.Shortest < balanced.Cycles?.Longest && random.NextDouble() < CycleMoves)
        {
            return MovedCycle(plan, random);
        }

        Setting[] settings = [.. plan.Settings];
        for (var again = space.Free.Length > 0; again; again = random.NextDouble() < AnotherStep)
        {
            var controller = space.Free[random.Next(space.Free.Length)];
            var (setting, choices) = (settings[controller], space.Choices[controller]);
            var maySplit = setting is RetimedSetting && choices.May(Vary.Splits);
            settings[controller] = choices.May(Vary.Offsets) && (!maySplit || random.Next(2) == 0)
                ? setting.Shifted(Step(setting.Greens.Cycle * OffsetReach, random))
                : MovedSplit(setting, controller, random);
        }

        return Unscored(settings, plan.Cycle);
    }

    /// <summary>The same greens and offsets with other sequences, wherever the cycle holds those.</summary>
    public Candidate With(StageLayout?[] sequences, Candidate plan) => Unscored(
        [
            .. plan.Settings.Select((setting, controller) => setting is StageSetting staged
                ? balanced.Resequenced(staged, sequences[controller]!, controller) ?? setting
                : setting),
        ],
        plan.Cycle);

    private static Candidate Unscored(Setting[] settings, int? cycle) => new(settings, cycle, double.PositiveInfinity);

    /// <summary>Whole seconds either way. Each order of size is as likely, to suit short runs and long.</summary>
    private static int Step(double reach, Random random) =>
        (int)Math.Pow(Math.Max(1, reach) + 1, random.NextDouble()) * (random.Next(2) == 0 ? 1 : -1);

    private Candidate MovedCycle(Candidate plan, Random random)
    {
        var sequences = BalancedPlans.SequencesOf(plan.Settings);
        var before = plan.Cycle!.Value;
        var cycle = balanced.CycleNear(before + Step(before * CycleReach, random), sequences)!.Value;
        return With(sequences, Unscored(space.Rescale(plan.Settings, cycle), cycle));
    }

    /// <summary>Gives some seconds of one stage to another.</summary>
    private Setting MovedSplit(Setting setting, int controller, Random random)
    {
        var choices = space.Choices[controller];
        if (setting is RingSetting rings)
        {
            var size = Math.Abs(Step(rings.Cycle * SplitReach, random));
            var moves = SplitMoves.Of(rings, choices, [size], int.MaxValue).ToList();
            return moves.Count > 0 ? moves[random.Next(moves.Count)] : setting;
        }

        if (setting is not StageSetting { StageCount: > 1 } staged || !choices.May(Vary.Splits))
        {
            return setting;
        }

        var starts = staged.Starts.ToArray();
        var (first, count) = (random.Next(starts.Length), random.Next(1, starts.Length));
        var seconds = Step(staged.Cycle * SplitReach, random);
        for (var stage = first; stage < first + count; stage++)
        {
            starts[stage % starts.Length] += seconds;
        }

        return choices.Anchor(staged.Layout.Fit(starts, staged.Cycle, earlier: seconds < 0)) ?? setting;
    }
}
