using Stagecraft.Plans;
using Stagecraft.Search;

namespace Stagecraft.Workbench;

/// <summary>What the page asks of a search.</summary>
/// <param name="Locked">The controllers that keep the timing that they have in the current plan.</param>
/// <param name="Vary">What may change.</param>
/// <param name="Forbidden">Kinds of change to rule out.</param>
/// <param name="Shortest">Seconds of the shortest cycle; null, with the longest, for the default range.</param>
/// <param name="Longest">Seconds of the longest.</param>
/// <param name="Effort">As for the command.</param>
internal sealed record SearchRequest(
    string[] Locked, Vary[] Vary, Liberty[] Forbidden, int? Shortest, int? Longest, double Effort)
{
    public SearchOptions ToOptions() => new()
    {
        Locked = [.. Locked],
        Vary = Vary.Length > 0
            ? Vary.Aggregate((all, one) => all | one)
            : throw new RefusalException("Tick at least one thing that may change."),
        Forbidden = Forbidden.Aggregate(Liberty.None, (all, one) => all | one),
        Cycle = (Shortest ?? Longest) is { } any ? new CycleRange(any, Longest ?? any) : null,
        Effort = Effort,
    };
}
