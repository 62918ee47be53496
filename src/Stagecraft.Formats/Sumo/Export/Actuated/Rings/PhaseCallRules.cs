using Stagecraft.Formats.Sumo.Export.Actuated.Rules;
using Stagecraft.Networks;

namespace Stagecraft.Formats.Sumo.Export.Actuated.Rings;

/// <summary>The rules by which vehicles and pedestrians call one phase.</summary>
internal sealed class PhaseCallRules(NumberedPhase phase, CustomProgramme programme, bool keepsCycle)
{
    private readonly Term calledAt = programme.Rules.Variable($"calledAt{phase.Number}", Term.Never);

    /// <summary>Vehicles that were detected before this time have left.</summary>
    private readonly Term servedUntil = programme.Clock.AfterStart($"servedUntil{phase.Number}");

    private readonly Term lastWalk = programme.Rules.Variable($"lastWalk{phase.Number}");
    private readonly Term? lastPress = programme.Buttons.LastPress(phase.Group);

    public NumberedPhase Phase => phase;

    /// <summary>Whether anyone waits for it, or it is on recall.</summary>
    public Term IsCalled => HasRecall ? Term.True : calledAt < Term.Never | IsWalkCalled;

    public Term IsWalkCalled => lastPress is null ? Term.False : lastPress > lastWalk;

    private bool HasRecall => phase.Settings.Actuation.Recall != Recall.None;

    private double CrossingTime => phase.Group.Phase!.Walk + phase.Group.Phase.DontWalk;

    /// <summary>Whether it is called, and under coordination early enough to be served before its force-off.</summary>
    /// <param name="lapStart">Seconds from the planned cycle to the one in question.</param>
    /// <param name="clearance">Seconds that it takes to end the greens before it.</param>
    public Term IsCalledIn(Term lapStart, Term clearance)
    {
        if (HasRecall || !keepsCycle)
        {
            return IsCalled;
        }

        var walk = lastPress is null
            ? Term.False
            : IsWalkCalled & IsInTime(lastPress, Math.Max(phase.Settings.MinGreen, CrossingTime));
        return IsInTime(calledAt, phase.Settings.MinGreen) | walk;

        Term IsInTime(Term call, double green) => call + clearance - lapStart
            < phase.Green.End - Math.Min(green, phase.Green.Length) + ProgrammeClock.HalfWait;
    }

    /// <summary>Under coordination, a call after the planned start waits a cycle unless its walk still fits.</summary>
    public Term HasTimeForWalk(Term lapStart) => !keepsCycle || lastPress is null
        ? Term.True
        : lastPress - lapStart < phase.Green.Start + ProgrammeClock.ShortestWait
            | programme.Clock.Now - lapStart < phase.Green.End - CrossingTime + ProgrammeClock.HalfWait;

    /// <summary>Looks for a call. It stands until the phase runs, or until another green lets its traffic go.</summary>
    /// <param name="isGreen">Whether the group with an id has had green up to now.</param>
    public void Read(Func<string, Term> isGreen)
    {
        if (HasRecall)
        {
            return;
        }

        var (rules, now, detectors) = (programme.Rules, programme.Clock.Now, phase.Settings.Detectors);
        var hasGreen = isGreen(phase.Group.Id);
        var isServed = Term.Any(detectors.ServingGroups.Except([phase.Group.Id]).Select(isGreen));

        // A vehicle that is left beyond an advance detector calls the phase again.
        var afterGreen = detectors.CoversStopLine ? phase.Group.Yellow : -phase.Settings.Actuation.Passage;
        rules.Set(servedUntil, now, when: isServed);
        rules.Set(servedUntil, now + afterGreen, when: hasGreen);
        rules.Set(calledAt, Term.Never, when: hasGreen | isServed);
        var isDetected = programme.Loops.WereOn(detectors.Zones, now - servedUntil);
        rules.Set(calledAt, Term.Choose(isDetected, now, Term.Never), when: calledAt.Is(Term.Never) & !hasGreen);
    }

    /// <summary>Starts the walk if a condition holds, which keeps the green until the crossing is clear.</summary>
    public void StartWalk(Term when, Term leastEnd) => programme.Rules.If(when, () =>
    {
        programme.Rules.RaiseTo(leastEnd, programme.Clock.Now + CrossingTime);
        programme.Rules.Set(lastWalk, programme.Clock.Now);
    });
}
