using Stagecraft.Formats.Sumo.Export.Actuated.Rules;

namespace Stagecraft.Formats.Sumo.Export.Actuated.Rings;

/// <summary>What a programme remembers of one ring. Phases go by their numbers, with 0 for none.</summary>
/// <param name="phases">The ring's, in order.</param>
/// <param name="first">The phase with which it starts.</param>
/// <param name="rules">The programme's.</param>
internal sealed class RingVariables(List<PhaseCallRules> phases, int first, SwitchingRules rules)
{
    public List<PhaseCallRules> Calls => phases;

    public List<NumberedPhase> Phases { get; } = phases.ConvertAll(calls => calls.Phase);

    /// <summary>Its latest phase in this barrier.</summary>
    public Term Latest { get; } = rules.Variable(Name(phases, "latest"));

    /// <summary>The <see cref="PhaseLight"/> of that phase.</summary>
    public Term Light { get; } = rules.Variable(Name(phases, "light"));

    /// <summary>The phase that has green.</summary>
    public Term Green { get; } = rules.Variable(Name(phases, "green"));

    /// <summary>The phase that it has chosen to run next, which no later call can change.</summary>
    public Term Next { get; } = rules.Variable(Name(phases, "next"), first);

    /// <summary>The phase that it would choose, while a decision is being made.</summary>
    public Term Wanted { get; } = rules.Variable(Name(phases, "wanted"));

    /// <summary>Whether its green has just started or gone into another cycle, and so needs a force-off.</summary>
    public Term IsNewGreen { get; } = rules.Variable(Name(phases, "isNewGreen"));

    /// <summary>Seconds of yellow and all-red that it needs before another phase.</summary>
    public Term Clearance { get; } = rules.Variable(Name(phases, "clearance"));

    /// <summary>When the minimum green and any pedestrian clearance are over.</summary>
    public Term LeastEnd { get; } = rules.Variable(Name(phases, "leastEnd"));

    /// <summary>When the maximum green started to count.</summary>
    public Term TimedFrom { get; } = rules.Variable(Name(phases, "timedFrom"), Term.Never);

    /// <summary>When the green reaches its maximum or its force-off.</summary>
    public Term MaxOut { get; } = rules.Variable(Name(phases, "maxOut"), Term.Never);

    /// <summary>When the green can end: now if it has gapped out, or if there is none.</summary>
    public Term ReadyAt { get; } = rules.Variable(Name(phases, "readyAt"));

    /// <summary>When the green ends, once that is decided.</summary>
    public Term GreenEnd { get; } = rules.Variable(Name(phases, "greenEnd"), Term.Never);

    public Term YellowEnd { get; } = rules.Variable(Name(phases, "yellowEnd"));

    public Term ClearedAt { get; } = rules.Variable(Name(phases, "clearedAt"));

    /// <summary>Whether it is committed to no change.</summary>
    public Term IsSteady => !Next & GreenEnd.Is(Term.Never);

    public Term Shows(PhaseLight light) => Light.Is((int)light);

    /// <summary>A setting of the phase that has green.</summary>
    public Term OfGreen(Func<NumberedPhase, double> setting) =>
        Term.Sum(Phases.Select(phase => Green.Is(phase.Number) * setting(phase)));

    /// <summary>Whether a variable holds the number of one of its phases that meet a condition.</summary>
    public Term Holds(Term variable, Func<NumberedPhase, bool> condition) =>
        Term.Any(Phases.Where(condition).Select(phase => variable.Is(phase.Number)));

    private static string Name(List<PhaseCallRules> phases, string variable) =>
        $"ring{phases[0].Phase.Ring}.{variable}";
}
