namespace Stagecraft.Flow;

/// <summary>
/// The entrance of a bay or flare, seen from one of the two lane groups that part there. Behind it their traffic is in
/// one lane, so a queue that reaches it from either stop line holds up both.
/// </summary>
/// <param name="Own">The branch that leads to this lane group.</param>
/// <param name="Other">The branch that leads to its neighbour.</param>
/// <param name="Saturation">PCU a second that leave a queue in the lane behind.</param>
/// <param name="Depth">PCU that queue in one lane up to it, with the first that stands in the way; above 1.</param>
/// <param name="IsOnRight">Whether it leaves the right-hand lane of several, and not the left or only one.</param>
/// <param name="IsSignalled">Whether either lane group has a signal.</param>
internal sealed record LaneFork(
    ForkBranch Own, ForkBranch Other, double Saturation, double Depth, bool IsOnRight, bool IsSignalled)
{
    /// <summary>
    /// PCU of the lane behind. Two limits on what passes in a cycle that are closer than this both bind, by chance.
    /// </summary>
    public double Scatter { get; } = Math.Sqrt(FlowConstants.ForkScatter * (Depth - 1) / (Own.Share * Other.Share));

    /// <summary>The same entrance, seen from the neighbour.</summary>
    public LaneFork Reversed => this with { Own = Other, Other = Own };

    /// <summary>A lane group's flow over its capacity in the period, if its neighbours may be overloaded.</summary>
    /// <param name="forks">Its forks.</param>
    /// <param name="own">That ratio if they are not.</param>
    /// <param name="kept">The share of its capacity that short lanes leave it, which that ratio allows for.</param>
    /// <param name="ofStopLine">A neighbour's ratio.</param>
    /// <param name="period">Seconds for which the demand lasts.</param>
    public static double SaturationBeside(
        LaneFork[] forks, double own, double kept, Func<int, double> ofStopLine, double period) => forks
        .Select(fork => fork.SaturationBeside(own, kept, ofStopLine(fork.Other.StopLine), period)).Append(own).Max();

    private double SaturationBeside(double own, double kept, double other, double period)
    {
        if (other <= Math.Max(1, own) || own <= 0)
        {
            return own;
        }

        // Once the backlog fills its branch, the lane behind moves at its pace. Any further lanes keep their capacity.
        var backlog = Other.Flow * (1 - 1 / other) * period;
        var whileBlocked = 1 / ((1 - Own.PartOfLanes) / (own * kept) + Own.PartOfFlow / other);
        return double.Lerp(own, Math.Clamp(whileBlocked, own, other), Math.Max(0, 1 - Other.Places / backlog));
    }
}

/// <summary>A bay, or the one full-length lane beside it.</summary>
/// <param name="StopLine">Its lane group.</param>
/// <param name="Flow">PCU a second; above 0.</param>
/// <param name="Share">Its share of the traffic in the lane behind; above 0 and below 1.</param>
/// <param name="Places">PCU that queue in it until the lane behind is blocked.</param>
/// <param name="PartOfLanes">Its share of its lane group's lanes.</param>
/// <param name="PartOfFlow">Its share of its lane group's flow.</param>
internal readonly record struct ForkBranch(
    int StopLine, double Flow, double Share, double Places, double PartOfLanes, double PartOfFlow)
{
    /// <summary>PCU of both branches that pass the fork, on average, while this one fills.</summary>
    public double Filling => Places / Share;
}
