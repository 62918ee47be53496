namespace Stagecraft.Plans.Choices;

/// <summary>An existing timing, exactly as it runs. Only its offset can change.</summary>
internal sealed class KeptSetting(ControllerChoices choices, ControllerTiming timing) : Setting
{
    public override ControllerChoices Choices => choices;

    public override CompactGreens Greens { get; } = CompactGreens.Of(timing, choices.Rules.Controller);

    public override Setting Shifted(int seconds) =>
        new KeptSetting(choices, timing with { Offset = CycleClock.Wrap(timing.Offset + seconds, timing.Cycle) });

    public override ControllerTiming ToTiming() => timing;
}
