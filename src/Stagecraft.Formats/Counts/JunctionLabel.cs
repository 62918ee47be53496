namespace Stagecraft.Formats.Counts;

/// <summary>What a count file calls a junction. Either part may be empty, but not both.</summary>
/// <param name="Id">Its number or code.</param>
/// <param name="Name">Its name, as a rule that of its streets.</param>
internal readonly record struct JunctionLabel(string Id, string Name)
{
    public bool IsEmpty => Id.Length + Name.Length == 0;

    /// <summary>The name, or the id if there is none.</summary>
    public string Text => Name.Length > 0 ? Name : Id;

    private (string, string) Key => (Id.TrimEnd('.').ToUpperInvariant(), Name.TrimEnd('.').ToUpperInvariant());

    public override string ToString() => MessageText.Quote(Text);

    /// <summary>A label that is typed in each row may differ in its capitals, or in a last full stop.</summary>
    public bool Equals(JunctionLabel other) => Key == other.Key;

    public override int GetHashCode() => Key.GetHashCode();
}
