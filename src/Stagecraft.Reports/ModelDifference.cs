namespace Stagecraft.Reports;

/// <summary>A reported figure and another model's, of which the larger is over a third more than the smaller.</summary>
/// <param name="Quantity">What they measure.</param>
/// <param name="Reported">The figure that the study reports.</param>
/// <param name="Other">The other model's.</param>
public sealed record ModelDifference(ComparedQuantity Quantity, ModelFigure Reported, ModelFigure Other)
{
    /// <summary>Whether they are for <see cref="Study.Before"/>, and not for the timing that is studied.</summary>
    public bool IsBefore { get; init; }

    /// <summary>The id of the lane group that they are for; null for the whole network.</summary>
    public string? LaneGroup { get; init; }

    /// <summary>What the input shows that can explain it, with the likeliest first. Empty if it is not known.</summary>
    public ValueList<DifferenceCause> Causes { get; init; } = [];
}
