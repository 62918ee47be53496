namespace Stagecraft.Formats.Utdf.Records;

/// <summary>
/// Gathers a file's faults, so that all are reported together, and one warning for each kind of oddity.
/// </summary>
/// <remarks>A fault refuses the file. A controller that is only unusable is left out, and the rest is read.</remarks>
internal sealed class UtdfInputLog(string path)
{
    private const int MostNamed = 12;

    private readonly FaultList faults = new();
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

    public void Fault(int? line, string problem, string remedy) =>
        faults.AddOrStop(new InputFault(path, line, problem, remedy));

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

    public void ThrowIfFaulty() => faults.ThrowIfAny();

    private string Worded(string warning, List<string> all)
    {
        var (places, named) = (all.Distinct().ToList(), uncut.Contains(warning) ? int.MaxValue : MostNamed);
        var rest = places.Count > named ? $" and {places.Count - named} more" : "";
        var listed = string.Join(", ", places.Take(named)).ReplaceLineEndings(" ");
        return places.Count == 0 ? $"{warning}." : $"{warning}: {listed}{rest}.";
    }
}
