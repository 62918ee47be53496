using System.Text.RegularExpressions;
using Stagecraft.Formats.Counts.Sheets;
using Stagecraft.Networks;

namespace Stagecraft.Formats.Counts.Tables;

/// <summary>A column of counts. What it leaves open, each row says in its column of directions or of turns.</summary>
internal sealed record CountColumn(int Index, TravelDirection? Heading, (Turn Turn, Sharpness Sharpness)? Turn)
{
    public VehicleClass? Class { get; init; }

    /// <summary>Which part of its turn it is: see <see cref="TurnHeadings.PartOf"/>.</summary>
    public string Part { get; init; } = "";

    /// <summary>If its unit is a rate, as in <c>NBL (veh/h)</c>: the vehicles an hour that 1 stands for.</summary>
    public double? Rate { get; init; }
}

/// <summary>What the columns of a table hold, found by the meaning of their headings.</summary>
internal sealed partial class CountHeader
{
    private readonly List<(ColumnRole Role, int Column)> roles = [];
    private readonly List<SheetRow> above;

    private CountHeader(SheetRow row, List<SheetRow> above)
    {
        (Row, this.above) = (row, [.. above]);
        var directions = row.Cells.Any(cell => ColumnRoles.Of(cell) is ColumnRole.Heading)
            ? null
            : above.FindLast(upper => upper.Cells.Any(cell => DirectionOf(cell).Heading is not null));
        var groups = directions is null ? [] : TwoRowHeader.Of(row, directions);
        IsUnclear = groups is null;
        for (var column = 0; column < row.Cells.Length; column++)
        {
            var heading = row[column].Length > 0 || directions is null ? row[column] : directions[column];
            Add(column, heading, groups?.GetValueOrDefault(column));
        }

        if (Counts.Count == 0 && this[ColumnRole.Turn] is not null && this[ColumnRole.Volume] is { } volume)
        {
            Counts.Add(new CountColumn(volume, null, null) { Rate = RateIn(row[volume]) });
        }
        else if (Counts.Count == 0 && this[ColumnRole.Turn] is not null)
        {
            TakeColumnsOfClasses();
        }
    }

    public SheetRow Row { get; }

    public List<CountColumn> Counts { get; } = [];

    /// <summary>The columns with a heading that means nothing here, such as those of people on foot.</summary>
    public List<(int Column, string Heading)> Others { get; } = [];

    /// <summary>Whether it has directions over turns, but which turns go with which cannot be told.</summary>
    public bool IsUnclear { get; }

    /// <summary>The first column with that role.</summary>
    public int? this[ColumnRole role] => All(role).Select(column => (int?)column).FirstOrDefault();

    /// <summary>The header that the row is, with the rows just above it; or null if it is none.</summary>
    public static CountHeader? Find(SheetRow row, List<SheetRow> above)
    {
        if (!row.Cells.Any(NamesTurn))
        {
            return null;
        }

        var header =
            new CountHeader(
                above.FindLast(VehicleClassRow.Is) is { } classes ? VehicleClassRow.Over(classes, row) : row, above);
        if (!header.IsUnclear && header[ColumnRole.Heading] is null && header[ColumnRole.Turn] is null)
        {
            header.Counts.RemoveAll(column => column.Heading is null);
        }

        return header.Counts.Count > 0 ? header : null;
    }

    public IEnumerable<int> All(ColumnRole role) => roles.Where(each => each.Role == role).Select(each => each.Column);

    /// <summary>The first column whose heading has one of these keys.</summary>
    public int? ColumnHeaded(params string[] keys) =>
        Array.FindIndex(Row.Cells, cell => keys.Contains(TurnHeadings.Key(cell))) is >= 0 and var found ? found : null;

    /// <summary>This header with the row under it, if that gives the columns' classes or units; else null.</summary>
    public CountHeader? With(SheetRow below)
    {
        if (VehicleClassRow.Is(below))
        {
            return Find(VehicleClassRow.Under(Row, below), above);
        }

        if (!Counts.Exists(column => RateIn(below[column.Index]) is not null))
        {
            return null;
        }

        var header = new CountHeader(Row, above);
        header.Counts.Clear();
        header.Counts.AddRange(Counts.Select(column => column with { Rate = RateIn(below[column.Index]) }));
        return header;
    }

    private static bool NamesTurn(string cell) => ColumnRoles.Of(cell) is ColumnRole.Turn
        || (VehicleClass.Split(cell).Remainder is var rest
            && (TurnHeadings.BothOf(rest) is not null || TurnHeadings.TurnOf(rest) is not null));

    /// <summary>In <c>Van Ness Northbound</c>, unlike <c>NB Vans</c>, the other words are a street's name.</summary>
    private static (TravelDirection? Heading, VehicleClass? Class) DirectionOf(string label) =>
        VehicleClass.Split(label) is ({ } vehicles, var rest) && TurnHeadings.IsOnlyHeading(rest)
            ? (TurnHeadings.HeadingOf(rest), vehicles)
            : (TurnHeadings.HeadingOf(label), null);

    private static double? RateIn(string heading) =>
        Quantity.Flow.SizeOf(Bracketed().Match(heading) is { Success: true } unit ? unit.Value : heading);

    private void Add(int column, string heading, string? group)
    {
        var (vehicles, rest) = VehicleClass.Split(heading);
        var part = TurnHeadings.PartOf(rest);
        var counts = new CountColumn(column, null, null) { Class = vehicles, Part = part, Rate = RateIn(heading) };
        if (TurnHeadings.BothOf(rest) is { } both)
        {
            Counts.Add(counts with { Heading = both.Heading, Turn = (both.Turn, both.Sharpness) });
        }
        else if (TurnHeadings.TurnOf(rest) is not { } turn || IsSouth(heading))
        {
            AddOther(column, heading);
        }
        else if (group is null)
        {
            Counts.Add(counts with { Turn = turn });
        }
        else if (DirectionOf(group) is ({ } direction, var ofGroup))
        {
            Counts.Add(counts with { Heading = direction, Turn = turn, Class = vehicles ?? ofGroup });
        }
        else
        {
            Others.Add((column, group));
        }
    }

    /// <summary>In a header that also has <c>N</c>, <c>S</c> means south and not straight on.</summary>
    private bool IsSouth(string heading) => heading is "S" && Row.Cells.Contains("N");

    /// <summary>For a table with a row for each turn, and a column for each class.</summary>
    private void TakeColumnsOfClasses()
    {
        foreach (var (column, heading) in Others.ToList())
        {
            if (VehicleClass.Of(heading) is { } vehicles)
            {
                Counts.Add(new CountColumn(column, null, null) { Class = vehicles });
                Others.Remove((column, heading));
            }
        }
    }

    private void AddOther(int column, string heading)
    {
        if (ColumnRoles.Of(heading) is { } role)
        {
            roles.Add((role, column));
        }
        else if (heading.Length > 0)
        {
            Others.Add((column, heading));
        }
    }

    [GeneratedRegex(@"(?<=[(\[])[^()\[\]]+(?=[)\]]$)")]
    private static partial Regex Bracketed();
}
