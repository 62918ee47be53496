using Stagecraft.Networks;

namespace Stagecraft.Flow.Cells;

/// <summary>The road in which an interacting lane group queues. Densities are PCU a metre, in all lanes.</summary>
/// <param name="Seconds">The time to drive it at the cruise speed.</param>
/// <param name="Speed">That speed, v0, in metres a second.</param>
/// <param name="Saturation">PCU a second.</param>
/// <param name="Critical">Drake's km: the density of the greatest flow.</param>
/// <param name="Jam">The density of a standing queue.</param>
internal sealed record CellLink(double Seconds, double Speed, double Saturation, double Critical, double Jam)
{
    /// <summary>PCU in a metre of one lane's standing queue.</summary>
    private const double LaneJam = 0.15;

    /// <summary>The rest of a longer road is only a delay.</summary>
    public const int MostCells = 60;

    /// <summary>The PCU that it holds when full.</summary>
    public double Storage => Jam * Speed * Seconds;

    /// <summary>w/v0: the speed at which a queue's release travels back, such that it leaves at saturation.</summary>
    public double Wave => Saturation / (Jam - Critical) / Speed;

    public static CellLink Of(StopLine line, Approach approach, double travelTime)
    {
        // Drake's flow peaks at v0·km/√e, so a smaller km would cap the saturation flow unseen.
        var critical = Math.Max(LaneJam * line.Lanes / 2, line.Saturation * Math.Sqrt(Math.E) / approach.Speed);

        // On a very slow street, the wave must still be no faster than the traffic.
        var jam = Math.Max(LaneJam * line.Lanes, critical + line.Saturation / approach.Speed);

        // The queue of a turn bay runs on into the approach's longest lane.
        var unusable = approach.Length - approach.LaneGroups.Max(lanes => lanes.Storage ?? approach.Length);
        var seconds = Math.Max(1, travelTime - Math.Max(0, unusable) / approach.Speed);
        return new CellLink(seconds, approach.Speed, line.Saturation, critical, jam);
    }

    /// <summary>Each cell takes one step to drive, so the long steps of a very long cycle may leave none.</summary>
    public int CellsIn(CycleSteps steps) => (int)Math.Min(Math.Round(Seconds / steps.Length), MostCells);

    /// <summary>Steps to run from empty before measuring: time to cross the link, and then a cycle.</summary>
    public int WarmUp(CycleSteps steps) => steps.Count + 2 * CellsIn(steps);
}
