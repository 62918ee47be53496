using Stagecraft.Corridors;
using Stagecraft.Reports.Maps;
using Stagecraft.Reports.TimeSpace;

namespace Stagecraft.Reports;

/// <summary>
/// Draws the network under the timing that is studied. Each drawing is SVG text that needs no other file, and in
/// which all names from the input are escaped.
/// </summary>
public sealed class StudyDrawings
{
    private readonly Study study;

    internal StudyDrawings(Study study) => this.study = study;

    /// <summary>The study's corridors, with each long one cut into parts that fit one diagram.</summary>
    public IReadOnlyList<(string Title, Corridor Corridor)> CorridorParts =>
        study.Area.CorridorParts.ConvertAll(part => (part.Title, part.Corridor));

    /// <summary>A map on which each approach shows its mean delay.</summary>
    /// <param name="links">
    /// The controllers to mark, by id, each with the address that its marker leads to. Null marks none.
    /// </param>
    public string DelayMap(IReadOnlyDictionary<string, string>? links = null) =>
        Map(MapShading.Delay(study.After), links);

    /// <summary>A map on which each approach shows its highest v/c, by the HCM.</summary>
    /// <inheritdoc cref="DelayMap" path="/param"/>
    public string SaturationMap(IReadOnlyDictionary<string, string>? links = null) =>
        Map(MapShading.VolumeToCapacity(study.After), links);

    /// <summary>A map of the change in each approach's delay; null without <see cref="Study.Before"/>.</summary>
    /// <inheritdoc cref="DelayMap" path="/param"/>
    public string? ChangeMap(IReadOnlyDictionary<string, string>? links = null) =>
        study.Before is { } before ? Map(MapShading.Change(before, study.After), links) : null;

    /// <summary>
    /// The time–space diagram of a corridor: its greens and through bands, and in a study from a
    /// <see cref="StudyCache"/> also its platoons and queues.
    /// </summary>
    /// <param name="corridor">A corridor of the network, such as one of <see cref="CorridorParts"/>.</param>
    /// <param name="title">For readers who cannot see the drawing.</param>
    /// <param name="sameScaleAs">Studies of other timings, whose diagrams are to span the same time.</param>
    public string TimeSpace(Corridor corridor, string title, params IEnumerable<Study> sameScaleAs)
    {
        var compared = sameScaleAs.Append(study).Select(each => each.After);
        return new TimeSpaceDiagram(study.Labels, corridor, compared).Draw(study.After, title).Markup;
    }

    private string Map(MapShading shading, IReadOnlyDictionary<string, string>? links) =>
        study.Area.Map.Draw(shading, study.After.Timing, links ?? new Dictionary<string, string>()).Markup;
}
