namespace Stagecraft.Networks;

/// <summary>Looks at one part of a network or timing, and words what is wrong with it.</summary>
/// <param name="Faults">Where the faults go.</param>
/// <param name="Part">The record.</param>
/// <param name="Name">How a sentence about it starts, such as <c>Movement 'north.left'</c>.</param>
internal readonly record struct FaultCollector(List<Fault> Faults, object Part, string Name)
{
    /// <summary>
    /// A suggestion costs a pass over every id, so a large and thoroughly broken network gets only so many.
    /// </summary>
    private const int MostSuggestions = 100;

    /// <exception cref="ArgumentException">With a line for each of the first faults.</exception>
    public static void ThrowIfAny(List<Fault> faults)
    {
        const int MostListed = 20;
        if (faults.Count > 0)
        {
            var rest = faults.Count > MostListed ? $"\nThere are {faults.Count - MostListed} more faults." : "";
            throw new ArgumentException(string.Join('\n', faults.Take(MostListed)) + rest);
        }
    }

    public void Fail(string property, string problem, string remedy) =>
        Faults.Add(new Fault(Part, property, $"{Name} {problem}", remedy));

    /// <summary>The same name for a record that is a detail of this part.</summary>
    public FaultCollector At(object detail) => this with { Part = detail };

    public void Within(string property, double value, double least, double most, string unit)
    {
        if (!(value >= least && value <= most))
        {
            OutOfRange(property, value, $"from {least} to {most} {unit}");
        }
    }

    public void AboveZero(string property, double value, double most, string unit)
    {
        if (!(value > 0 && value <= most))
        {
            OutOfRange(property, value, $"above 0 and up to {most} {unit}");
        }
    }

    public void Positive(string property, double value, string unit)
    {
        if (!(value > 0 && double.IsFinite(value)))
        {
            OutOfRange(property, value, $"above 0 {unit}");
        }
    }

    public void NotNegative(string property, double value, string unit)
    {
        if (!(value >= 0 && double.IsFinite(value)))
        {
            OutOfRange(property, value, $"at least 0 {unit}");
        }
    }

    public void Finite(string property, double value)
    {
        if (!double.IsFinite(value))
        {
            OutOfRange(property, value, "a number");
        }
    }

    public void AtMost(string property, int count, int limit, string things)
    {
        if (count > limit)
        {
            Fail(property, $"has {count} {things}.", $"The limit is {limit}.");
        }
    }

    /// <summary>Checks the part's id, and adds it to those that are taken.</summary>
    public void Identified(string id, HashSet<string> taken)
    {
        if (string.IsNullOrWhiteSpace(id))
        {
            Fail("Id", "has a blank id.", "Give it an id.");
        }
        else
        {
            Unique(id, taken);
        }
    }

    /// <summary>The same for an id that may be blank.</summary>
    public void Unique(string id, HashSet<string> taken)
    {
        if (!taken.Add(id))
        {
            Fail("Id", "is defined more than once.", "Give each its own id.");
        }
    }

    /// <summary>Checks that an id is one of those known, and says whether it is.</summary>
    public bool Names(string property, string kind, string id, HashSet<string> known)
    {
        if (known.Contains(id))
        {
            return true;
        }

        var offer = Faults.Count < MostSuggestions ? Spelling.Offer(id, known) : null;
        Fail(
            property,
            $"names an unknown {kind}, '{id}'.",
            offer ?? $"Correct the id, or add that {kind} to the network.");
        return false;
    }

    /// <summary>Checks that each id is known, and is listed only once.</summary>
    public void NamesEach(string property, string kind, IEnumerable<string> ids, HashSet<string> known)
    {
        foreach (var (id, times) in ids.CountBy(id => id))
        {
            if (Names(property, kind, id, known) && times > 1)
            {
                Fail(property, $"names {kind} '{id}' more than once.", "List it once.");
            }
        }
    }

    private void OutOfRange(string property, double value, string range)
    {
        var key = char.ToLowerInvariant(property[0]) + property[1..];
        Fail(property, $"has {key} {value:G10}.", $"It must be {range.TrimEnd()}.");
    }
}
