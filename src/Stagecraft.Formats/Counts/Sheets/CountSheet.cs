using System.Net;
using System.Text.RegularExpressions;

namespace Stagecraft.Formats.Counts.Sheets;

/// <summary>A CSV file, or one sheet of a workbook, as text.</summary>
/// <param name="File">The file's path.</param>
/// <param name="Name">The sheet's name; null for a CSV file.</param>
/// <param name="Rows">Those that hold something.</param>
internal sealed partial record CountSheet(string File, string? Name, List<SheetRow> Rows)
{
    /// <summary>Whether <c>1.200</c> is more than a thousand, and <c>1,200</c> less than two.</summary>
    public bool DecimalComma { get; init; }

    /// <summary>What warnings call it.</summary>
    public string Title => Name is null
        ? Path.GetFileName(File)
        : $"sheet {MessageText.Quote(Name)} of {Path.GetFileName(File)}";

    public InputFault Fault(int? line, string problem, string remedy) =>
        new(File, line, Name is null ? problem : $"Sheet {MessageText.Quote(Name)}: {problem}", remedy);

    /// <summary>A cell's text, however it was typed, and without markup from where it was pasted.</summary>
    public static string Tidy(string cell) => InputText.Tidy(
        cell.AsSpan().ContainsAny("<*;\u001B") ? WebUtility.HtmlDecode(Markup().Replace(cell, "$1")) : cell);

    /// <summary>HTML's tags of style, Markdown's bold, and a terminal's colours.</summary>
    [GeneratedRegex(@"</?(?:b|i|u|em|strong|span)>|^\*\*([^*]+)\*\*$|\e\[[0-9;]*m", RegexOptions.IgnoreCase)]
    private static partial Regex Markup();
}
