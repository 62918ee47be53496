namespace Stagecraft.Formats.Sumo.Demand;

/// <summary>Sums of counts that have an entry for each slice of the period.</summary>
internal static class SliceCounts
{
    public static void Add(double[] sum, double[] counts, double share)
    {
        for (var slice = 0; slice < sum.Length; slice++)
        {
            sum[slice] += counts[slice] * share;
        }
    }
}
