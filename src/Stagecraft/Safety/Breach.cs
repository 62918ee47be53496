namespace Stagecraft.Plans;

/// <summary>One way in which a timing is unsafe.</summary>
/// <param name="Controller">The controller's id.</param>
/// <param name="Rule">The rule that is broken.</param>
/// <param name="Message">What is shown and what is needed, as a sentence.</param>
public sealed record Breach(string Controller, SafetyRule Rule, string Message)
{
    /// <summary>The breach as a sentence that names its controller.</summary>
    public override string ToString() => $"Controller '{Controller}': {Message}";
}
