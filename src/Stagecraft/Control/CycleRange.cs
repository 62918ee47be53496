namespace Stagecraft.Search;

/// <summary>The cycle lengths that a search may choose from, in whole seconds.</summary>
/// <param name="Shortest">The shortest; 1 or more.</param>
/// <param name="Longest">The longest; from the shortest up to <see cref="Networks.Limits.PlannedCycle"/>.</param>
public readonly record struct CycleRange(int Shortest, int Longest)
{
    internal bool Holds(int cycle) => cycle >= Shortest && cycle <= Longest;
}
