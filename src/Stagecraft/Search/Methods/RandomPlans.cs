using Stagecraft.Plans.Choices;

namespace Stagecraft.Search.Methods;

/// <summary>Draws the plans that CENEO and ENEO try, with no cost as yet. The paper does not say how.</summary>
internal sealed class RandomPlans(SearchSpace space, EqualSaturationPlans balanced)
{
    private readonly SearchParameters parameters = space.Parameters;
    private readonly (double Offset, double Split, double Cycle) largestStep = space.Parameters.RandomStep;
    private readonly double websterCycle = balanced.CriticalCycle();

    /// <summary>Any offsets, greens of equal saturation, and a cycle one random step from Webster's.</summary>
    /// <remarks>Random greens overload some stop lines, which the paper's few iterations cannot repair.</remarks>
    public CandidatePlan Start(SequenceLayout?[] sequences, Random random)
    {
        var cycle = balanced.CycleNear(websterCycle + Step(websterCycle * largestStep.Cycle, random), sequences);
        var settings = balanced.Of(sequences, cycle);
        foreach (var controller in space.Free.Where(controller => space.Choices[controller].May(Vary.Offsets)))
        {
            settings[controller] = settings[controller].Shifted(random.Next((int)settings[controller].Greens.Cycle));
        }

        return Unscored(settings, cycle);
    }

    /// <summary>The same sequences with a step of the cycle, or a few steps of offsets and splits.</summary>
    public CandidatePlan Near(CandidatePlan plan, Random random)
    {
        if (balanced.Cycles?.Shortest < balanced.Cycles?.Longest && random.NextDouble() < parameters.CycleMoveShare)
        {
            return MovedCycle(plan, random);
        }

        Setting[] settings = [.. plan.Settings];
        for (var again = space.Free.Length > 0; again; again = random.NextDouble() < parameters.AnotherStepChance)
        {
            var controller = space.Free[random.Next(space.Free.Length)];
            settings[controller] = Moved(settings[controller], random);
        }

        return Unscored(settings, plan.Cycle);
    }

    /// <summary>The same greens and offsets with other sequences, wherever the cycle holds those.</summary>
    public CandidatePlan With(SequenceLayout?[] sequences, CandidatePlan plan)
    {
        var settings = plan.Settings.Select((setting, controller) =>
            balanced.WithSequence(setting, sequences[controller], controller) ?? setting);
        return Unscored([.. settings], plan.Cycle);
    }

    private static CandidatePlan Unscored(Setting[] settings, int? cycle) =>
        new(settings, cycle, double.PositiveInfinity);

    /// <summary>Whole seconds either way. Each order of size is as likely, to suit short runs and long.</summary>
    private static int Step(double largest, Random random) =>
        (int)Math.Pow(Math.Max(1, largest) + 1, random.NextDouble()) * (random.Next(2) == 0 ? 1 : -1);

    /// <summary>A step of the offset or of a split.</summary>
    private Setting Moved(Setting setting, Random random)
    {
        var (choices, cycle) = (setting.Choices, setting.Greens.Cycle);
        return choices.May(Vary.Offsets) && (!choices.May(Vary.Splits) || random.Next(2) == 0)
            ? setting.Shifted(Step(cycle * largestStep.Offset, random))
            : setting.WithRandomSplit(random, () => Step(cycle * largestStep.Split, random));
    }

    private CandidatePlan MovedCycle(CandidatePlan plan, Random random)
    {
        var sequences = EqualSaturationPlans.SequencesOf(plan.Settings);
        var before = plan.Cycle!.Value;
        var cycle = balanced.CycleNear(before + Step(before * largestStep.Cycle, random), sequences)!.Value;
        return With(sequences, Unscored(space.Rescale(plan.Settings, cycle), cycle));
    }
}
