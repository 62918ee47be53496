namespace Stagecraft.Formats.Counts;

/// <summary>Gathers what is wrong with the counts, and what the user should know about them.</summary>
internal sealed class CountLog
{
    private readonly FaultList faults = new();
    private readonly List<string> warnings = [];
    private readonly List<string> notes = [];

    public ValueList<string> Warnings => [.. warnings.Distinct()];

    public ValueList<string> Notes => [.. notes.Distinct()];

    public int FaultCount => faults.Count;

    public bool IsFull => faults.IsFull;

    /// <summary>For what the user may need to act on.</summary>
    public void Warn(string warning) => warnings.Add(warning);

    /// <summary>For a routine fact.</summary>
    public void Note(string note) => notes.Add(note);

    public void Fault(InputFault fault) => faults.Add(fault);

    public void ThrowIfFaulty() => faults.ThrowIfAny();
}
