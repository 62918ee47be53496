using Stagecraft.Formats.Counts;
using Stagecraft.Formats.Sumo;
using Stagecraft.Formats.Utdf;

namespace Stagecraft.Workflows;

/// <summary>How to read an input. An option that is meant for another format is refused.</summary>
public sealed record InputOptions
{
    /// <summary>For a SUMO scenario.</summary>
    public SumoOptions Sumo { get; init; } = new();

    /// <summary>For a UTDF file.</summary>
    public UtdfOptions Utdf { get; init; } = new();

    /// <summary>Turning counts that replace the flows of a native or UTDF network; null to keep its own.</summary>
    public CountOptions? Counts { get; init; }

    /// <summary>
    /// Whether the installed SUMO's defaults apply whatever <see cref="SumoOptions.Version"/> says, with a warning if
    /// they differ. <see cref="VerifyWorkflow"/> needs that, and otherwise reads such an input again.
    /// </summary>
    public bool UseInstalledSumo { get; init; }
}
