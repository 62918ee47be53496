using System.Collections;

namespace Stagecraft.Reports.Tables;

/// <summary>Rows that are formatted only when they are read. Most rows of a city's tables never are.</summary>
internal sealed class LazyRows<T>(List<T> items, Func<T, string[]> row) : IReadOnlyList<string[]>
{
    public int Count => items.Count;

    public string[] this[int index] => row(items[index]);

    public IEnumerator<string[]> GetEnumerator() => items.Select(row).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
