namespace Stagecraft.Cli;

internal static class ExitCode
{
    public const int Done = 0;
    public const int Breaches = 1;
    public const int BadInput = 2;
    public const int NoFeasiblePlan = 3;
    public const int InternalFault = 70;
    public const int Interrupted = 130;

    /// <summary>For a command that has a result even if it was interrupted.</summary>
    public static int After(CancellationToken cancellation) =>
        cancellation.IsCancellationRequested ? Interrupted : Done;
}
