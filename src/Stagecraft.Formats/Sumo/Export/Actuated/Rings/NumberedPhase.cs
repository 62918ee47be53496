using Stagecraft.Formats.Sumo.Export.Actuated.Rules;
using Stagecraft.Networks;
using Stagecraft.Plans;

namespace Stagecraft.Formats.Sumo.Export.Actuated.Rings;

/// <summary>A phase as a programme knows it.</summary>
/// <param name="Number">From 1 up, in the order in which the phases start.</param>
/// <param name="Barrier">The place of its barrier, from 1 up.</param>
/// <param name="Settings">How it runs.</param>
internal sealed record NumberedPhase(int Number, int Barrier, PhaseSettings Settings)
{
    public SignalGroup Group => Settings.Planned.Group;

    public int Ring => Settings.Planned.Ring;

    /// <summary>Its green in the timing, on the common clock.</summary>
    public Interval Green => Settings.Planned.Green;

    /// <summary>Whether it runs to its maximum or its force-off, whatever its detectors say.</summary>
    public bool RunsInFull => Settings.Actuation.Recall == Recall.Maximum;

    /// <summary>Seconds of yellow and all-red.</summary>
    public double Clearance => Math.Max(ProgrammeClock.ShortestWait, Group.Yellow + Group.Phase!.AllRed);

    /// <summary>Seconds. It takes in an all-red that is too short for SUMO to show.</summary>
    public double Yellow => Math.Max(ProgrammeClock.ShortestWait, Group.Yellow) is var yellow
        && Clearance - yellow > ProgrammeClock.ShortestWait - CycleClock.Tolerance ? yellow : Clearance;

    public static List<NumberedPhase> AllOf(IReadOnlyList<PhaseSettings> phases)
    {
        var barriers = phases.Select(phase => phase.Planned.Barrier).Distinct().Order().ToList();
        return
        [
            .. phases.OrderBy(phase => phase.Planned.Green.Start).Select(
                (phase, place) => new NumberedPhase(place + 1, barriers.IndexOf(phase.Planned.Barrier) + 1, phase)),
        ];
    }

    /// <summary>Whether a group has green with it: the phase itself, or one of its overlaps.</summary>
    public bool Drives(SignalGroup group) => group.Id == Group.Id || group.Parents.Contains(Group.Id);

    public bool ConflictsWith(NumberedPhase other) =>
        other.Number != Number && !Group.Phase!.RunsBeside(other.Group.Phase!);
}
