namespace Stagecraft.Vehicles.Streets;

/// <summary>The signal that one movement sees.</summary>
/// <param name="Controller">The controller's id.</param>
/// <param name="Group">The signal group's id.</param>
/// <param name="Movement">The movement's id.</param>
/// <param name="GivesWay">Whether it gives way at green, unless the timing protects it.</param>
internal sealed record MovementSignal(string Controller, string Group, string Movement, bool GivesWay);
