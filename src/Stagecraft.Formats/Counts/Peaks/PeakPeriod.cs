namespace Stagecraft.Formats.Counts.Peaks;

/// <summary>The period that is used.</summary>
/// <param name="Junctions">What each junction carried in it.</param>
/// <param name="Rival">A period that seems busier, but has too many gaps to be used unasked.</param>
internal sealed record PeakPeriod(List<JunctionVolumes> Junctions, List<JunctionVolumes>? Rival)
{
    /// <summary>Such as <c>16:30-17:30</c>, with the date if the junctions share one.</summary>
    public static string When(List<JunctionVolumes> junctions)
    {
        var (start, end) = (junctions[0].Start, junctions[0].End);
        var midnight = junctions.TrueForAll(each => each.Start == start) ? 0 : start - start % CountTimes.Day;
        return CountTimes.Span(start - midnight, end - midnight);
    }
}
