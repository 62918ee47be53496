namespace Stagecraft.Safety;

/// <summary>Something that a rule finds wrong.</summary>
/// <param name="Message">What is shown and what is needed, as a sentence.</param>
/// <param name="IsExcused">Whether today's timing has the same flaw, and no smaller. Otherwise it is a breach.</param>
internal readonly record struct RuleFinding(string Message, bool IsExcused = false);
