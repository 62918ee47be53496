namespace Stagecraft.Formats.Sumo.Xml;

/// <summary>Gathers faults and warnings, so that all are reported together.</summary>
internal sealed class SumoInputLog
{
    private readonly FaultList faults = new();
    private readonly List<string> warnings = [];
    private readonly OrderedDictionary<string, (int Count, Place First)> ignored = [];

    public ValueList<string> Warnings =>
    [
        .. ignored.Select(kind => $"Ignored {kind.Value.Count} × {kind.Key} (first at {kind.Value.First})."),
        .. warnings,
    ];

    /// <summary>Routine facts about how the input was read, on which nobody needs to act.</summary>
    public List<string> Notes { get; } = [];

    /// <summary>The files that others turned out to include.</summary>
    public List<string> Included { get; } = [];

    public bool IsFull => faults.IsFull;

    public void Fault(Place place, string problem, string remedy) =>
        Fault(new InputFault(place.File, place.Line, problem, remedy));

    public void Fault(InputFault fault) => faults.AddOrStop(fault);

    public void Warn(string warning) => warnings.Add(warning);

    /// <summary>Counts a record towards the one warning for its kind.</summary>
    public void Ignore(Place place, string kindAndReason)
    {
        var (count, first) = ignored.GetValueOrDefault(kindAndReason, (0, place));
        ignored[kindAndReason] = (count + 1, first);
    }

    public void ThrowIfFaulty() => faults.ThrowIfAny();
}

/// <summary>Where in the input something stands.</summary>
internal readonly record struct Place(string File, int? Line)
{
    public override string ToString() => Line is null ? File : $"{File}:{Line}";
}
