namespace Stagecraft.Vehicles.Graph;

/// <summary>The place of a movement's signal in <see cref="SimulationModel.Signals"/>.</summary>
internal readonly record struct SignalIndex(int Value)
{
    public static SignalIndex None => new(-1);

    public bool IsNone => Value < 0;
}
