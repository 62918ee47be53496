namespace Stagecraft.Networks;

/// <summary>A presence detector in each lane of a lane group.</summary>
/// <param name="Distance">Metres from the stop line back to its near end; negative beyond the stop line.</param>
/// <param name="Length">Metres along the lane; 0 or more.</param>
/// <param name="Groups">The ids of the signal groups that it calls and extends.</param>
public sealed record Detector(double Distance, double Length, ValueList<string> Groups)
{
    /// <summary>Metres of the stop-line detector that is assumed where none is given: 20 ft.</summary>
    internal const double UsualLength = 6;
}
