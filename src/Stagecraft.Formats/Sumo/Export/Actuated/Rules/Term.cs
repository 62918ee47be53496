namespace Stagecraft.Formats.Sumo.Export.Actuated.Rules;

/// <summary>An expression that SUMO evaluates as it runs. True is 1, and false is 0.</summary>
/// <param name="Symbol">A number, a variable, one of SUMO's functions, or the operator between two terms.</param>
/// <param name="Left">Null unless the symbol is an operator.</param>
/// <param name="Right">The same.</param>
internal sealed record Term(string Symbol, Term? Left = null, Term? Right = null)
{
    /// <summary>A time that no simulation reaches.</summary>
    public const double Never = 1e8;

    public static Term False { get; } = 0;

    public static Term True { get; } = 1;

    public static implicit operator Term(double number) => new(XmlBuilder.Text(number));

    public static Term operator +(Term left, Term right) => new("+", left, right);

    public static Term operator -(Term left, Term right) => new("-", left, right);

    public static Term operator *(Term left, Term right) => new("*", left, right);

    public static Term operator %(Term left, Term right) => new("%", left, right);

    public static Term operator <(Term left, Term right) => new("<", left, right);

    public static Term operator >(Term left, Term right) => new(">", left, right);

    public static Term operator <=(Term left, Term right) => new("<=", left, right);

    public static Term operator >=(Term left, Term right) => new(">=", left, right);

    public static Term operator !(Term term) => term.Is(0);

    public static Term operator &(Term left, Term right) =>
        left == True || right == False ? right : right == True || left == False ? left : new("and", left, right);

    public static Term operator |(Term left, Term right) =>
        left == False || right == True ? right : right == False || left == True ? left : new("or", left, right);

    public static Term Any(IEnumerable<Term> terms) => terms.Aggregate(False, (some, term) => some | term);

    public static Term All(IEnumerable<Term> terms) => terms.Aggregate(True, (some, term) => some & term);

    public static Term Sum(IEnumerable<Term> terms) =>
        terms.DefaultIfEmpty(False).Aggregate((some, term) => some + term);

    /// <summary>One term if a condition is true, and else another.</summary>
    public static Term Choose(Term condition, Term then, Term otherwise) => otherwise + condition * (then - otherwise);

    public Term Is(Term other) => new("=", this, other);

    public Term IsNot(Term other) => new("!=", this, other);

    public Term ToThePowerOf(Term exponent) => new("**", this, exponent);

    /// <summary>The time since a cycle last started, for a time that may lie some cycles before 0.</summary>
    public Term Within(double cycle) => (this + 1000 * cycle) % cycle;
}
