namespace Stagecraft.Formats;

/// <summary>The faults that a reader has found so far, so that all are reported together.</summary>
internal sealed class FaultList
{
    /// <summary>Input with more faults than this is wrong as a whole, and listing them helps nobody.</summary>
    private const int Most = 100;

    private readonly List<InputFault> faults = [];

    public int Count => faults.Count;

    /// <summary>Whether it takes no more, so that reading should stop.</summary>
    public bool IsFull => faults.Count >= Most;

    public void Add(InputFault fault)
    {
        if (!IsFull)
        {
            faults.Add(fault);
        }
    }

    /// <summary>Adds a fault, and ends the reading if that fills the list.</summary>
    /// <inheritdoc cref="ThrowIfAny" path="/exception"/>
    public void AddOrStop(InputFault fault)
    {
        if (!faults.Contains(fault))
        {
            Add(fault);
        }

        if (IsFull)
        {
            ThrowIfAny();
        }
    }

    /// <exception cref="InputException">
    /// With each fault, by file and line, in whichever order they were found.
    /// </exception>
    public void ThrowIfAny()
    {
        if (faults.Count == 0)
        {
            return;
        }

        var inOrder = faults.GroupBy(fault => fault.File)
            .SelectMany(file => file.OrderBy(fault => fault.Line ?? int.MaxValue));
        InputFault[] stopped =
            IsFull ? [new(faults[^1].File, null, $"Reading stopped after {Most} faults.", "Mend these first.")] : [];
        throw new InputException([.. inOrder, .. stopped]);
    }
}
