namespace Stagecraft.Reports.Tables;

/// <summary>One thing under two timings of a network. With only one timing, the two are the same.</summary>
internal sealed record BeforeAndAfter<T>(T Before, T After)
{
    public BeforeAndAfter<TPart> Select<TPart>(Func<T, TPart> part) => new(part(Before), part(After));

    /// <summary>"90 → 72", or the one value if it reads the same.</summary>
    public string Show(Func<T, string> text) => Wording.Change(text(Before), text(After));

    /// <summary>The same for a figure, with a dash where there is none.</summary>
    public string Show(Func<T, double?> figure, int decimals) =>
        Show(each => figure(each) is { } known ? Wording.Number(known, decimals) : Wording.None);
}

internal static class BeforeAndAfter
{
    /// <summary>From two lists of the same things in the same order.</summary>
    public static IEnumerable<BeforeAndAfter<T>> Pairs<T>(IEnumerable<T> before, IEnumerable<T> after) =>
        before.Zip(after, (old, now) => new BeforeAndAfter<T>(old, now));
}
