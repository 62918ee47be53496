namespace Stagecraft.Formats.Utdf.Records;

/// <summary>
/// Gathers a file's faults, so that all are reported together, and one warning for each kind of oddity.
/// </summary>
/// <remarks>A fault refuses the file. A controller that is only unusable is left out, and the rest is read.</remarks>
internal sealed class UtdfInputLog(string path)
{
    private const int MostFaults = 100, MostNamed = 12;

    private readonly List<InputFault> faults = [];
    private readonly OrderedDictionary<string, List<string>> warnings = [];
    private readonly HashSet<string> uncut = [];

    public ValueList<string> Warnings => [.. warnings.Select(warning => Worded(warning.Key, warning.Value))];

    /// <summary>For each controller that cannot be used, the first reason that was found.</summary>
    public OrderedDictionary<string, InputFault> Unusable { get; } = [];

    /// <summary>How many kinds of warning there are so far.</summary>
    public int WarningCount => warnings.Count;

    public void LeaveOut(string controller, int? line, string problem, string remedy) =>
        Unusable.TryAdd(controller, new InputFault(path, line, problem, remedy));

    /// <summary>Forgets all but the first kinds of warning.</summary>
    public void KeepWarnings(int count)
    {
        while (warnings.Count > count)
        {
            warnings.RemoveAt(count);
        }
    }

    public void Fault(int? line, string problem, string remedy)
    {
        var fault = new InputFault(path, line, problem, remedy);
        if (!faults.Contains(fault))
        {
            faults.Add(fault);
        }

        if (faults.Count == MostFaults)
        {
            faults.Add(new(path, null, $"Reading stopped after {MostFaults} faults.", "Mend these first."));
            ThrowIfFaulty();
        }
    }

    /// <param name="warning">A sentence without its full stop.</param>
    /// <param name="where">One of the places that it holds for, which are listed after it.</param>
    /// <param name="namesAll">Whether each place matters so much that even a long list is not cut short.</param>
    public void Warn(string warning, string? where = null, bool namesAll = false)
    {
        if (namesAll)
        {
            uncut.Add(warning);
        }

        warnings.TryAdd(warning, []);
        if (where is not null)
        {
            warnings[warning].Add(where);
        }
    }

    public void ThrowIfFaulty()
    {
        if (faults.Count > 0)
        {
            throw new InputException([.. faults.OrderBy(fault => fault.Line ?? int.MaxValue)]);
        }
    }

    private string Worded(string warning, List<string> all)
    {
        var (places, named) = (all.Distinct().ToList(), uncut.Contains(warning) ? int.MaxValue : MostNamed);
        var rest = places.Count > named ? $" and {places.Count - named} more" : "";
        var listed = string.Join(", ", places.Take(named)).ReplaceLineEndings(" ");
        return places.Count == 0 ? $"{warning}." : $"{warning}: {listed}{rest}.";
    }
}
