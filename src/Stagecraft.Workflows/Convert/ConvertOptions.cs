using Stagecraft.Formats.Native;
using Stagecraft.Plans;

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

    /// <summary>How the written controllers run. SUMO input that stays SUMO's takes only the default.</summary>
    public ControlMode Control { get; init; }

    private static bool IsSumoConfiguration(string path) =>
        path.EndsWith(".sumocfg", StringComparison.OrdinalIgnoreCase);
}
