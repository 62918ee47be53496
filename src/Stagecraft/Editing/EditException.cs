using Stagecraft.Plans;

namespace Stagecraft.Editing;

/// <summary>An edit cannot be made. Nothing has changed.</summary>
/// <param name="message">Says why.</param>
internal sealed class EditException(string message) : Exception(message)
{
    public EditException(Breach breach)
        : this(breach.ToString()) => Rule = breach.Rule;

    /// <summary>The rule of safety that it would break, if that is why.</summary>
    public SafetyRule? Rule { get; }
}
