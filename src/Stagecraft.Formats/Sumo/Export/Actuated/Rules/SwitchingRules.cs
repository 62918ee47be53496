using System.Xml.Linq;

namespace Stagecraft.Formats.Sumo.Export.Actuated.Rules;

/// <summary>
/// The conditions and assignments of an actuated programme. SUMO runs all the assignments, in order, at each decision.
/// </summary>
/// <remarks>
/// Each operator becomes a named condition of its own. SUMO evaluates a longer expression many times more slowly,
/// rounds its parts, and gives its operators an unusual precedence. It keeps variables to two decimals.
/// </remarks>
internal sealed class SwitchingRules
{
    private readonly List<XElement> conditions = [], assignments = [];
    private readonly Dictionary<Term, string> names = [];
    private readonly List<string> variables = [];

    /// <summary>What must be true for the assignments that are now being added.</summary>
    private Term guard = Term.True;

    public IEnumerable<XElement> Elements => conditions.Concat(assignments);

    public IReadOnlyList<string> Variables => variables;

    public Term Variable(string name, double initial = 0)
    {
        variables.Add(name);
        Define(name, initial);
        return new Term(name);
    }

    /// <summary>Gives a name to a term, which SUMO evaluates afresh wherever the name is used.</summary>
    public void Define(string name, Term term) =>
        conditions.Add(XmlBuilder.Element("condition", ("id", name), ("value", TextOf(term))));

    public void Set(Term variable, Term value) => Assign(variable, value, guard);

    public void Set(Term variable, Term value, Term when)
    {
        if (guard == Term.True || when == Term.True || when == Term.False)
        {
            Assign(variable, value, guard & when);
        }
        else
        {
            // SUMO evaluates both sides of an 'and', but no value whose check is false.
            Assign(variable, Term.Choose(when, value, variable), guard);
        }
    }

    public void RaiseTo(Term variable, Term least) => Set(variable, least, when: variable < least);

    public void LowerTo(Term variable, Term most) => Set(variable, most, when: variable > most);

    /// <summary>Adds assignments that run only if a condition holds before the first of them.</summary>
    public void If(Term condition, Action addAssignments)
    {
        if (condition == Term.False)
        {
            return;
        }

        var (outer, holds) = (guard, new Term($"if{conditions.Count}"));
        Define(holds.Symbol, 0);
        Assign(holds, 0, holds);
        Assign(holds, condition, outer);
        guard = holds;
        addAssignments();
        guard = outer;
    }

    /// <summary>The term as an attribute of SUMO's.</summary>
    public string TextOf(Term term) =>
        term is (var symbol, { } left, { } right) ? $"{NameOf(left)} {symbol} {NameOf(right)}" : term.Symbol;

    private void Assign(Term variable, Term value, Term check)
    {
        if (check != Term.False)
        {
            assignments.Add(XmlBuilder.Element(
                "assignment", ("id", variable.Symbol), ("check", TextOf(check)), ("value", TextOf(value))));
        }
    }

    private string NameOf(Term term)
    {
        if (term.Left is null)
        {
            return term.Symbol;
        }

        if (!names.TryGetValue(term, out var name))
        {
            names[term] = name = $"t{names.Count}";
            Define(name, term);
        }

        return name;
    }
}
