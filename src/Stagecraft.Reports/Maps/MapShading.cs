using Stagecraft.Networks;
using Stagecraft.Reports.Svg;

namespace Stagecraft.Reports.Maps;

/// <summary>What a map's streets show. Each grade has its own width or dashes, so none relies on its colour.</summary>
/// <param name="Name">In one word, for its file.</param>
/// <param name="Quantity">In full, with its unit.</param>
/// <param name="Grades">In rising order.</param>
/// <param name="Of">The figure for an approach; null if it has none.</param>
internal sealed record MapShading(string Name, string Quantity, Grade[] Grades, Func<Approach, double?> Of)
{
    private static readonly LineStyle[] Rising =
        [new("#8fb8d9", 1.5), new("#3f86bf", 2.25), new("#d98c1f", 3), new("#c2410c", 4), new("#5c0a2e", 5.25)];

    /// <summary>What its caption says.</summary>
    public string Title { get; private init; } = Name;

    public int Decimals { get; private init; } = 1;

    /// <summary>That of an approach with no figure.</summary>
    public static Grade Unmeasured { get; } = new(0, "not measured", new LineStyle("#aaa", 1, "1 2"));

    /// <summary>Delay and v/c, and the change in delay if there is a timing to compare with.</summary>
    public static List<MapShading> For(TimingEvaluation? before, TimingEvaluation after) => before is null
        ? [Delay(after), VolumeToCapacity(after)]
        : [Delay(after), VolumeToCapacity(after), Change(before, after)];

    public static MapShading Delay(TimingEvaluation evaluation) => new(
        "Delay",
        "Delay (s a PCU)",
        Graded([10, 20, 35, 55]),
        approach => ApproachFigures.Of(approach, evaluation).MeanDelay);

    public static MapShading VolumeToCapacity(TimingEvaluation evaluation) => new(
        "Saturation",
        "Highest v/c",
        Graded([0.5, 0.7, 0.9, 1]),
        approach => ApproachFigures.Of(approach, evaluation).VolumeToCapacity)
    {
        Title = "v/c",
        Decimals = 2,
    };

    public static MapShading Change(TimingEvaluation before, TimingEvaluation after) => new(
        "Change",
        "Change in delay (s a PCU)",
        [
            new(-15, "over 15 less", new LineStyle("#08467a", 4.5)),
            new(-2, "2 to 15 less", new LineStyle("#4a98d1", 2.75)),
            new(2, "about the same", new LineStyle("#999", 1.5)),
            new(15, "2 to 15 more", new LineStyle(Colours.Amber, 2.75, "4 2")),
            new(double.PositiveInfinity, "over 15 more", new LineStyle("#b23c00", 4.5, "4 2")),
        ],
        approach => ApproachFigures.Of(approach, after).MeanDelay - ApproachFigures.Of(approach, before).MeanDelay);

    public Grade GradeOf(double? value) =>
        value is null ? Unmeasured : Array.Find(Grades, grade => value < grade.Below) ?? Grades[^1];

    private static Grade[] Graded(double[] limits) =>
    [
        new(limits[0], $"under {Wording.Seconds(limits[0])}", Rising[0]),
        .. limits.Skip(1).Select((limit, place) =>
            new Grade(limit, $"{Wording.Seconds(limits[place])} to {Wording.Seconds(limit)}", Rising[place + 1])),
        new(double.PositiveInfinity, $"over {Wording.Seconds(limits[^1])}", Rising[^1]),
    ];
}

/// <summary>The values from the grade before it up to a limit, and how they are drawn.</summary>
internal sealed record Grade(double Below, string Label, LineStyle Stroke);
