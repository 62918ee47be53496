namespace Stagecraft.Meso.Graph;

/// <summary>
/// A queue in which nobody overtakes: a stretch of one lane, the places where turners wait in a junction, or the
/// vehicles that wait to enter the network.
/// </summary>
/// <param name="number">Its place among the lanes of its <see cref="MesoNetwork"/>.</param>
/// <param name="length">Metres that are driven along it; 0 or more.</param>
/// <param name="limit">Metres a second; above 0.</param>
internal sealed class Lane(int number, double length, double limit)
{
    public int Number => number;

    public double Length { get; } = length;

    public double Limit => limit;

    /// <summary>A vehicle can enter while those in it take up no more metres than this. It may be infinite.</summary>
    public double Storage { get; init; } = length;

    /// <summary>Seconds that the space which a vehicle leaves at its end takes to reach its start.</summary>
    public double WaveTime { get; init; }

    /// <summary>Metres of vehicles beyond which the last is in the way of all those in the lane before.</summary>
    public double ClearStorage { get; init; } = double.PositiveInfinity;

    /// <summary>The lanes whose vehicles can enter it.</summary>
    public List<Lane> Feeders { get; } = [];

    /// <summary>The lane that leads straight into it, if there is one.</summary>
    public Lane? Upstream { get; set; }
}
