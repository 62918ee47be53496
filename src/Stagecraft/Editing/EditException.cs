using Stagecraft.Plans;

namespace Stagecraft.Editing;

/// <summary>An edit cannot be made. Nothing has changed.</summary>
public sealed class EditException : Exception
{
    /// <param name="message">Says why.</param>
    public EditException(string message)
        : base(message)
    {
    }

    /// <param name="breach">The breach of safety that the edit would cause.</param>
    public EditException(Breach breach)
        : this(breach.ToString()) => Rule = breach.Rule;

    /// <summary>The rule of safety that it would break, if that is why.</summary>
    public SafetyRule? Rule { get; private init; }

    /// <summary>The length nearest to the one wanted that is safe, where a length was wanted.</summary>
    public double? Limit { get; private init; }

    internal EditException WithLimit(double seconds) =>
        new($"The limit is {seconds:0.###} s. Beyond that: {Message}") { Rule = Rule, Limit = seconds };
}
