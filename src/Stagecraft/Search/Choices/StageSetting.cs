using Stagecraft.Flow;
using Stagecraft.Plans;

namespace Stagecraft.Search.Choices;

/// <summary>A sequence of stages, with the whole second at which each starts.</summary>
/// <param name="layout">The sequence.</param>
/// <param name="cycle">Seconds.</param>
/// <param name="starts">Rising times on the common clock, which the layout has fitted. The first is the offset.</param>
internal sealed class StageSetting(StageLayout layout, int cycle, int[] starts) : RetimedSetting
{
    public StageLayout Layout => layout;

    public override int Cycle => cycle;

    public override int Offset => starts[0];

    public ReadOnlySpan<int> Starts => starts;

    public int StageCount => starts.Length;

    public override Greens Greens => field ??= layout.GreensAt(starts, cycle);

    public int LengthOf(int stage) =>
        (stage + 1 < starts.Length ? starts[stage + 1] : starts[0] + cycle) - starts[stage];

    public override StageSetting Shifted(int seconds)
    {
        var shift = CycleClock.Wrap(starts[0] + seconds, cycle) - starts[0];
        return new StageSetting(layout, cycle, Array.ConvertAll(starts, start => start + shift));
    }

    public override StageSetting? Scaled(int newCycle) =>
        layout.Fit(Array.ConvertAll(starts, start => (int)Math.Round((double)start * newCycle / cycle)), newCycle);

    public override ControllerTiming ToTiming()
    {
        var rules = layout.Rules;
        var stages = layout.Sequence.Stages.Select((groups, stage) => new Stage(rules.IdsOf(groups), LengthOf(stage)));
        return new ControllerPlan(rules.Controller.Id, CycleClock.Wrap(starts[0], cycle), [.. stages]).ToTiming(rules);
    }
}
