namespace Stagecraft.Vehicles.Graph;

/// <summary>One lane of a street, or a path across a junction.</summary>
/// <param name="number">Its place among the tracks of its <see cref="SimulationModel"/>.</param>
/// <param name="length">Metres; above 0.</param>
/// <param name="limit">Metres a second; above 0.</param>
internal sealed class Track(int number, double length, double limit)
{
    public int Number => number;

    public double Length => length;

    public double Limit => limit;

    /// <summary>The lane under which the speeds of its whole street are recorded; by default itself.</summary>
    public Track Street { get => field ?? this; set; }

    /// <summary>How many lanes that street has.</summary>
    public int Lanes { get; set; } = 1;

    /// <summary>The line at its start, if it lies inside a junction.</summary>
    public WaitingLine? Line { get; set; }

    /// <summary>The tracks that lead into it.</summary>
    public Track[] Sources { get; set; } = [];

    /// <summary>Where it shares the road with other tracks of its junction.</summary>
    public ConflictPoint[] Conflicts { get; set; } = [];
}
