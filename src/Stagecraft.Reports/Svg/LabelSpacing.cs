namespace Stagecraft.Reports.Svg;

/// <summary>Keeps labels that stand one above another from overlapping.</summary>
internal static class LabelSpacing
{
    /// <summary>A height for each label, as near to the one it wants as it can be between two limits.</summary>
    public static double[] Apart(IReadOnlyList<double> wanted, double top, double bottom, double spacing)
    {
        // Moving labels only upwards separates them, and so does moving them only downwards. The mean does too.
        var up = Raised(wanted, top, bottom, spacing);
        var down = Raised([.. wanted.Select(height => -height)], -bottom, -top, spacing, tiesReversed: true);
        return [.. up.Zip(down, (raised, lowered) => (raised - lowered) / 2)];
    }

    private static double[] Raised(
        IReadOnlyList<double> wanted, double top, double bottom, double spacing, bool tiesReversed = false)
    {
        var heights = new double[wanted.Count];
        var (free, above) = (bottom, wanted.Count);
        var lowestFirst =
            wanted.Index().OrderByDescending(label => (label.Item, tiesReversed ? label.Index : -label.Index));
        foreach (var (place, height) in lowestFirst)
        {
            heights[place] = Math.Min(Math.Max(height, top + --above * spacing), free);
            free = heights[place] - spacing;
        }

        return heights;
    }
}
