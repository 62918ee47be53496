using Stagecraft.Formats.Native;

namespace Stagecraft.Workflows;

/// <summary>The options of <see cref="ConvertWorkflow"/>.</summary>
public sealed record ConvertOptions
{
    /// <summary>The .yaml or .json file to write, or a .sumocfg, which gets its other files beside it.</summary>
    /// <exception cref="WorkflowOptionsException">The name is of another kind.</exception>
    public required string OutputFile
    {
        get;
        init => field = IsSumoConfiguration(value) || NativeFile.WriterFor(value) is not null
            ? value
            : throw new WorkflowOptionsException(
                $"{value}: This kind of file cannot be written. Name a .yaml, .json or .sumocfg file.");
    }

    private static bool IsSumoConfiguration(string path) =>
        path.EndsWith(".sumocfg", StringComparison.OrdinalIgnoreCase);
}
