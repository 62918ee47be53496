using System.CommandLine;
using Stagecraft.Formats.Utdf;

namespace Stagecraft.Cli.Options;

/// <summary>The options that say how to read a UTDF file.</summary>
internal sealed class UtdfOptionSet
{
    private readonly Option<bool> leftHand = new("--left-hand") { Description = "For UTDF input: traffic keeps left." };

    private readonly Option<string?> fileLocks = new("--file-locks")
    {
        Description = "For UTDF input: whether Lock Timings holds. It does by default, unless every controller has it.",
    };

    public UtdfOptionSet() => fileLocks.AcceptOnlyFromAmong("keep", "ignore");

    public IEnumerable<Option> Options => [leftHand, fileLocks];

    public UtdfOptions ValuesIn(ParseResult parsed) => new()
    {
        LeftHand = parsed.GetValue(leftHand),
        KeepLocks = parsed.GetValue(fileLocks) is { } choice ? choice == "keep" : null,
    };
}
