namespace Stagecraft.Formats.Sumo.Export.Actuated.Rules;

/// <summary>The time of a programme's present decision, and the wait for its next.</summary>
/// <remarks>
/// SUMO leaves at least a second between decisions. So the programme decides about once a second, and stretches that
/// second to meet a change that is due. What may come a little early is taken at the nearest decision, and the end of a
/// minimum time at the first decision after it.
/// </remarks>
internal sealed class ProgrammeClock
{
    /// <summary>Seconds.</summary>
    public const double ShortestWait = 1, HalfWait = ShortestWait / 2;

    /// <summary>Seconds; less than SUMO keeps of a variable.</summary>
    private const double Tolerance = 0.005;

    private readonly SwitchingRules rules;
    private readonly Term next;

    /// <summary>Adds the rules that come first. The time adds up the waits, so it is exact at any step.</summary>
    public ProgrammeClock(SwitchingRules rules, double offset)
    {
        this.rules = rules;
        (Now, Wait, next) = (rules.Variable("now"), rules.Variable("wait"), rules.Variable("nextDecision"));
        IsStarting = rules.Variable("isStarting");
        rules.Set(IsStarting, !Wait);
        rules.Set(Now, next);
        rules.Set(Now, SinceOffset + offset, when: IsStarting);
    }

    /// <summary>Seconds from the programme's offset to the present step of the simulation.</summary>
    public static Term SinceOffset { get; } = new("c:");

    /// <summary>Seconds on the common clock.</summary>
    public Term Now { get; }

    /// <summary>Seconds since the last decision, and after <see cref="Schedule"/> those until the next.</summary>
    public Term Wait { get; }

    /// <summary>Whether this is the first decision.</summary>
    public Term IsStarting { get; }

    /// <summary>A variable that begins just after the start, until which SUMO's detectors count as on.</summary>
    public Term AfterStart(string name)
    {
        var time = rules.Variable(name);
        rules.Set(time, Now + HalfWait, when: IsStarting);
        return time;
    }

    public Term HasReached(Term time) => time < Now + Tolerance;

    /// <summary>Whether a time has passed, or is nearer to this decision than to the next.</summary>
    public Term IsNearest(Term time) => time < Now + HalfWait;

    /// <summary>Sets the time of the next decision.</summary>
    /// <param name="changes">Times at which something may be due.</param>
    /// <param name="starts">Those of them at which a green starts. A change just before one waits for it.</param>
    /// <param name="quietUntil">The time before which nothing can change.</param>
    public void Schedule(IEnumerable<Term> changes, IEnumerable<Term> starts, Term quietUntil)
    {
        var (soonest, afterNext) = (Now + ShortestWait, Now + 2 * ShortestWait);
        rules.Set(next, afterNext);
        foreach (var time in changes)
        {
            rules.Set(next, time, when: time < next & !HasReached(time));
        }

        rules.Set(next, soonest, when: next < soonest | next > afterNext - Tolerance);
        foreach (var time in starts)
        {
            rules.Set(next, time, when: time > next & time < next + (ShortestWait - Tolerance));
        }

        rules.RaiseTo(next, quietUntil);
        rules.Set(Wait, next - Now);
    }
}
