namespace Stagecraft.Formats.Utdf.Records;

/// <summary>One record of one node.</summary>
/// <param name="Line">Its line in the file.</param>
/// <param name="Header">The header that it stands under.</param>
internal sealed record RecordRow(int Line, SectionHeader Header)
{
    /// <summary>The place of each column of values, by its heading.</summary>
    public OrderedDictionary<string, int> Columns => Header.Columns;
}
