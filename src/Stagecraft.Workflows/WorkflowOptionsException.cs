namespace Stagecraft.Workflows;

/// <summary>The options do not fit each other or the input.</summary>
/// <param name="message">Says what is wrong and what would be right. It names options as the command does.</param>
public sealed class WorkflowOptionsException(string message) : Exception(message);
