namespace Stagecraft.Networks;

/// <summary>A movement whose vehicles close the gaps that another looks for.</summary>
/// <param name="Movement">Its id.</param>
/// <param name="Weight">How many vehicles each of its own counts for; from 0 to 10.</param>
public sealed record ConflictingFlow(string Movement, double Weight);
