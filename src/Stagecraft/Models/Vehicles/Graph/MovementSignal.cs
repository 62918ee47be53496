namespace Stagecraft.Vehicles.Graph;

/// <summary>The signal that one movement sees.</summary>
/// <param name="Controller">The controller's id.</param>
/// <param name="Groups">The ids of the signal groups in whose green it may go; one or more.</param>
/// <param name="Movement">The movement's id.</param>
/// <param name="GivesWay">Whether it gives way at green, unless the timing protects it.</param>
internal sealed record MovementSignal(string Controller, ValueList<string> Groups, string Movement, bool GivesWay);
