using Stagecraft.Formats.Native.Syntax;

namespace Stagecraft.Formats.Native.Reading;

/// <summary>
/// A mapping that describes one part, such as a junction. Unknown and repeated keys are logged as it is opened.
/// </summary>
internal sealed class MappingReader
{
    /// <summary>
    /// Under their proper keys. A city has a great many sections, each with a few, so this is a plain list.
    /// </summary>
    private readonly List<MapEntry> entries = [];

    private HashSet<string>? failed;

    public MappingReader(ValueNode node, AllowedKeys keys, NativeInputLog log)
    {
        (Line, Keys, Log) = (node.Line, keys, log);
        if (node is not MapNode map)
        {
            log.Add(Line, $"The {keys.Kind} here has no keys.", $"Write it as 'key: value' with the keys {KeyList}.");
            IsUnreadable = true;
            return;
        }

        entries.Capacity = Math.Min(map.Entries.Count, keys.Names.Count);

        // Known keys go first, so that a misspelt one stands in only for a key that is missing.
        foreach (var (place, entry) in map.Entries.Index().OrderBy(entry => keys.Find(entry.Item.Key) is null))
        {
            if (keys.Find(entry.Key) is not { } key)
            {
                Reject(entry, place > 0 ? map.Entries[place - 1] : null);
            }
            else if (!TryAdd(key, entry))
            {
                log.Add(
                    entry.Line,
                    $"'{key}' is given twice, first on line {this[key].Line}.",
                    "Keep one, or start a new list item with '- '.");
            }
        }
    }

    public int Line { get; }

    public AllowedKeys Keys { get; }

    public NativeInputLog Log { get; }

    /// <summary>Whether it is no mapping at all, so that there is nothing more to say about it.</summary>
    public bool IsUnreadable { get; }

    private string KeyList => string.Join(", ", Keys.Names.Where(name => name != "$schema"));

    public FieldReader this[string key] => Find(key) is { } entry
        ? new FieldReader(this, key, entry.Line, entry.Value is BlankNode ? null : entry.Value)
        : new FieldReader(this, key, Line, null);

    /// <summary>Takes a key's value from the enclosing section, if it has none of its own.</summary>
    public MappingReader Inheriting(string key, MappingReader parent)
    {
        if (parent.Find(key) is { } entry)
        {
            TryAdd(key, entry);
        }

        return this;
    }

    /// <summary>Notes that a record was read from here, and returns it.</summary>
    public T Gives<T>(T part)
        where T : class => Log.Place(part, Line, this);

    public void MarkFailed(string key) => (failed ??= []).Add(key);

    /// <summary>Whether a fault is already logged for the key, or for the whole section.</summary>
    public bool HasFailed(string? key) => IsUnreadable || (key is not null && failed?.Contains(key) == true);

    private MapEntry? Find(string key)
    {
        foreach (var entry in entries)
        {
            if (entry.Key == key)
            {
                return entry;
            }
        }

        return null;
    }

    private bool TryAdd(string key, MapEntry entry)
    {
        var isNew = Find(key) is null;
        if (isNew)
        {
            entries.Add(entry with { Key = key });
        }

        return isNew;
    }

    private void Reject(MapEntry entry, MapEntry? previous)
    {
        var problem = $"{FieldReader.Quote(entry.Key)} is not a key of the {Keys.Kind}.";
        if (Spelling.Nearest(entry.Key, Keys.Names) is { } meant)
        {
            Log.Add(entry.Line, problem, $"Did you mean '{meant}'?");
            TryAdd(meant, entry);
        }
        else if (entry.Value is BlankNode && entry.Key.Contains(':'))
        {
            Log.Add(entry.Line, problem, "Put a space after the colon.");
            MarkFailed(Keys.Find(entry.Key.Split(':')[0]) ?? "");
        }
        else if (entry.Value is BlankNode && previous is { Value: TextNode before } owner && owner.Line == entry.Line)
        {
            // Between braces a comma ends the value, and what follows it looks like a key.
            var value = $"{before.Text},{entry.Key}";
            var remedy = FieldReader.HasDecimalComma(value)
                ? SyntaxError.DecimalCommaRemedy
                : "Put a list in [brackets], and text in quotes.";
            Log.Add(entry.Line, $"The value {FieldReader.Quote(value)} has a comma in it.", remedy);
            MarkFailed(Keys.Find(owner.Key) ?? "");
        }
        else
        {
            Log.Add(entry.Line, problem, $"Check its indentation, or use one of: {KeyList}.");
        }
    }
}
