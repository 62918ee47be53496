namespace Stagecraft.Formats.Counts;

/// <summary>Gathers what is wrong with the counts, and what the user should know about them.</summary>
internal sealed class CountLog
{
    private const int MostFaults = 50;

    private readonly List<InputFault> faults = [];
    private readonly List<string> warnings = [];
    private readonly List<string> notes = [];

    public ValueList<string> Warnings => [.. warnings.Distinct()];

    public ValueList<string> Notes => [.. notes.Distinct()];

    public int FaultCount => faults.Count;

    public bool IsFull => faults.Count >= MostFaults;

    /// <summary>For what the user may need to act on.</summary>
    public void Warn(string warning) => warnings.Add(warning);

    /// <summary>For a routine fact.</summary>
    public void Note(string note) => notes.Add(note);

    public void Fault(InputFault fault)
    {
        if (!IsFull)
        {
            faults.Add(fault);
        }
    }

    public void ThrowIfFaulty()
    {
        if (IsFull)
        {
            faults.Add(new(faults[^1].File, null, $"Reading stopped at {MostFaults} faults.", "Mend these first."));
        }

        if (faults.Count > 0)
        {
            throw new InputException([.. faults]);
        }
    }
}
