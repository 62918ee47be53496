namespace Stagecraft.Formats;

/// <summary>The input cannot be used. It is the user's to mend, and no fault of the program.</summary>
/// <param name="faults">Everything that was found wrong.</param>
public sealed class InputException(ValueList<InputFault> faults) : Exception(string.Join('\n', faults))
{
    /// <summary>One fault with a file as a whole.</summary>
    /// <param name="path">The file's path, as the user gave it.</param>
    /// <param name="problem">What is wrong, as a sentence.</param>
    /// <param name="remedy">What would be right, as a sentence.</param>
    public InputException(string path, string problem, string remedy)
        : this([new InputFault(path, Line: null, problem, remedy)])
    {
    }

    /// <summary>Everything that was found wrong.</summary>
    public ValueList<InputFault> Faults { get; } = faults;
}
