using Stagecraft.Networks;
using Stagecraft.Plans;

namespace Stagecraft.Safety;

/// <summary>What one controller's timing shows to each group and movement.</summary>
internal sealed class ShownLights(ControllerTiming timing)
{
    private readonly Dictionary<string, CycleTimes> greens = [];

    public ControllerTiming Timing => timing;

    public double Cycle => timing.Cycle;

    /// <summary>When a group has green. Windows that touch count as one.</summary>
    public CycleTimes GreenOf(string group) =>
        greens.TryGetValue(group, out var known) ? known : greens[group] = new(WindowsOf(group), Cycle);

    /// <summary>When any of the groups has green.</summary>
    public CycleTimes GreenOf(IReadOnlyList<string> groups) =>
        groups is [var only] ? GreenOf(only) : new(groups.SelectMany(WindowsOf), Cycle);

    /// <summary>When a movement that otherwise gives way has the right of way.</summary>
    public CycleTimes ProtectionOf(Movement movement) => new(
        from protection in timing.Protections
        where protection.Movement == movement.Id
        select new CycleSpan(protection.Start, protection.Length),
        Cycle);

    private IEnumerable<CycleSpan> WindowsOf(string group) =>
        timing.GreensOf(group).Select(green => new CycleSpan(green.Start, green.Length));
}
