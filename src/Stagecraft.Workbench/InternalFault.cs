namespace Stagecraft.Workbench;

/// <summary>Describes an error that is Stagecraft's own, so that nobody looks for it in their input.</summary>
internal static class InternalFault
{
    public static string Describe(Exception error) =>
        $"Stagecraft has a fault ({error.GetType().Name}: {error.Message}). Your work is unchanged. Please report it.";
}
