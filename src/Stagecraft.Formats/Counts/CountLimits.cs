namespace Stagecraft.Formats.Counts;

/// <summary>The largest count file that is read. A week of quarter hours at 250 junctions fits.</summary>
internal static class CountLimits
{
    public const int Megabytes = 32;
    public const int Rows = 200_000;
    public const int Columns = 500;
    public const int Cells = 5_000_000;

    /// <summary>The most vehicles an hour that make one turn. More is a total, or a typing error.</summary>
    public const int Flow = 20_000;

    public const string Remedy = "Cut it down to the junctions and the days that you study.";

    public static void Require(string path, long rows, long columns, long cells)
    {
        (long Found, int Limit, string Things)[] sizes =
            [(rows, Rows, "rows"), (columns, Columns, "columns"), (cells, Cells, "cells")];
        foreach (var (_, limit, things) in sizes.Where(size => size.Found > size.Limit))
        {
            throw InputFile.Refusal(path, $"The file holds more than the limit of {limit:N0} {things}.", Remedy);
        }
    }
}
