namespace Stagecraft.Formats.Native.Syntax;

/// <summary>A value in a YAML or JSON file, with the line on which it starts.</summary>
internal abstract record ValueNode(int Line)
{
    /// <summary>What a mapping holds under a key, in any letter case; null if it has none, or is no mapping.</summary>
    public ValueNode? ValueOf(string key) => (this as MapNode)?.Entries
        .Where(entry => key.Equals(entry.Key, StringComparison.OrdinalIgnoreCase))
        .Select(entry => entry.Value).FirstOrDefault();
}

/// <summary>Nothing, or <c>null</c>.</summary>
internal sealed record BlankNode(int Line) : ValueNode(Line);

/// <summary>
/// A word or number just as it was written, so that the ids <c>010</c> and <c>no</c> stay what they are.
/// </summary>
internal sealed record TextNode(int Line, string Text) : ValueNode(Line)
{
    /// <summary>Whether only a comma, with no space, parts it from the item before it in a list.</summary>
    public bool FollowsBareComma { get; init; }
}

internal sealed record ListNode(int Line, IReadOnlyList<ValueNode> Items) : ValueNode(Line);

/// <summary>Keys with their values, in the file's order and with any duplicates.</summary>
internal sealed record MapNode(int Line, IReadOnlyList<MapEntry> Entries) : ValueNode(Line);

internal readonly record struct MapEntry(int Line, string Key, ValueNode Value);
