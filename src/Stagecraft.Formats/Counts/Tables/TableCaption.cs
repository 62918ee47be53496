using System.Globalization;
using System.Text.RegularExpressions;
using Stagecraft.Formats.Counts.Sheets;

namespace Stagecraft.Formats.Counts.Tables;

/// <summary>What the rows above a table say about it, such as <c>Date: 3/18/2025</c>.</summary>
internal sealed partial class TableCaption(DateText dates)
{
    private readonly List<string> streets = [];
    private string id = "";
    private string name = "";
    private string title = "";
    private bool isUsed;
    private bool hasNewClass;

    public JunctionLabel Junction =>
        new(id, streets.Count > 1 ? string.Join(" & ", streets) : name.Length + id.Length > 0 ? name : title);

    /// <summary>The number of the day in the calendar.</summary>
    public int? Day { get; private set; }

    /// <summary>Minutes in each interval, from a title such as <c>15 Minute Counts</c>.</summary>
    public int? Interval { get; private set; }

    /// <summary>What the tables from here on count, from a title such as <c>Trucks</c>.</summary>
    public VehicleClass? Class { get; private set; }

    public TimeAndUnitTitles Conventions { get; } = new();

    /// <summary>Says that a table has followed, so that the next junction to be named is another.</summary>
    public void Close() => (isUsed, hasNewClass) = (true, false);

    public void Read(SheetRow row)
    {
        string[] cells = [.. row.Cells.Where(cell => cell.Length > 0)];
        Conventions.Read(row);

        // Further to the right, such a word stands over only some of the columns.
        if (cells is [var only] && (row[0] == only || row[1] == only))
        {
            Take(VehicleClass.Titled(only));
        }

        for (var i = 0; i < cells.Length; i++)
        {
            var parts = cells[i].Split(':', 2, StringSplitOptions.TrimEntries);
            var beside = cells.ElementAtOrDefault(cells.Length == 2 ? 1 - i : i + 1);
            var value = parts is [_, { Length: > 0 } rest] ? rest : beside;
            if (ColumnRoles.Of(parts[0]) is { } role && value is not null && !value.EndsWith(':'))
            {
                Take(role, value);
            }
            else if (IntervalTitle().Match(cells[i]) is { Success: true } stated)
            {
                Interval = int.Parse(stated.Groups["minutes"].ValueSpan, CultureInfo.InvariantCulture);
            }
            else if (cells.Length == 1 && TwoStreets().IsMatch(cells[i]))
            {
                title = cells[i];
            }
        }
    }

    private void Take(VehicleClass? vehicles)
    {
        hasNewClass |= vehicles is not null;
        Class = vehicles ?? Class;
    }

    private void Take(ColumnRole role, string value)
    {
        if (isUsed && role is ColumnRole.Id or ColumnRole.Name or ColumnRole.Street)
        {
            (id, name, isUsed) = ("", "", false);
            streets.Clear();
            Class = hasNewClass ? Class : null;
        }

        switch (role)
        {
            case ColumnRole.Id:
                id = value;
                break;
            case ColumnRole.Name when name.Length == 0 || (TwoStreets().IsMatch(value) && !TwoStreets().IsMatch(name)):
                name = value;
                break;
            case ColumnRole.Street:
                streets.Add(value);
                break;
            case ColumnRole.Class:
                Take(VehicleClass.Labelled(value));
                break;
            case ColumnRole.Date or ColumnRole.Start:
                Day = dates.Day(value) ?? Day;
                break;
        }
    }

    [GeneratedRegex(@"^(?<minutes>[1-9][0-9]{0,2})[ -]?min(ute)?s? (counts?|intervals?)$", RegexOptions.IgnoreCase)]
    private static partial Regex IntervalTitle();

    [GeneratedRegex(@"\w\.? (&|@|at) (?!\d+:)\w", RegexOptions.IgnoreCase)]
    private static partial Regex TwoStreets();
}
