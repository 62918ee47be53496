namespace Stagecraft.Plans.Rings.Running;

/// <summary>One ring of a running controller: its green, and the change to which it is committed.</summary>
/// <param name="phases">For each barrier, its phases there in the order in which they run. There may be none.</param>
internal sealed class RunningRing(RunningPhase[][] phases)
{
    /// <summary>How many of its phases in the current barrier it has run or skipped.</summary>
    private int passed;

    public RunningPhase[][] Phases => phases;

    /// <summary>The phase that has green; null if none has.</summary>
    public RunningPhase? Green { get; private set; }

    /// <summary>When that green ends; infinite until this is decided.</summary>
    public double EndAt { get; private set; } = double.PositiveInfinity;

    /// <summary>When its latest yellow and all-red are over, and at a barrier those of all rings.</summary>
    public double ClearedAt { get; private set; } = double.NegativeInfinity;

    /// <summary>The phase that it has chosen to run next, which no later call can change; null if none.</summary>
    public RunningPhase? Next { get; private set; }

    /// <summary>The earliest start of that phase.</summary>
    public double NextAt { get; private set; }

    public bool IsChanging => Next is not null || double.IsFinite(EndAt);

    /// <summary>Seconds of yellow and all-red that it needs before another phase.</summary>
    public double Clearance => Green?.Plan.Clearance ?? 0;

    /// <summary>The phases that it can still reach in the current barrier.</summary>
    public ReadOnlySpan<RunningPhase> Ahead(int barrier) => phases[barrier].AsSpan(passed);

    /// <summary>The phases that it can reach only by backing up, or in the next cycle.</summary>
    public ReadOnlySpan<RunningPhase> Behind(int barrier) =>
        phases[barrier].AsSpan(0, Green is null ? passed : passed - 1);

    /// <summary>Commits it to ending its green, if it has one.</summary>
    public void End(double endAt, double clearedAt) =>
        (EndAt, ClearedAt) = (Green is null ? double.PositiveInfinity : endAt, Math.Max(ClearedAt, clearedAt));

    /// <summary>Commits it to a phase of a barrier. With none, it waits in red at the start of that barrier.</summary>
    public void Choose(RunningPhase? next, int barrier, double notBefore) =>
        (Next, NextAt, passed) = (next, Math.Max(ClearedAt, notBefore), Array.IndexOf(phases[barrier], next) + 1);

    public void EndGreen(double now)
    {
        Green!.EndGreen(now);
        (Green, EndAt) = (null, double.PositiveInfinity);
    }

    public void StartGreen(double now, double lapStart)
    {
        (Green, Next) = (Next, null);
        Green!.StartGreen(now, lapStart);
    }
}
