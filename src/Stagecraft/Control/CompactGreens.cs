using Stagecraft.Networks;

namespace Stagecraft.Plans;

/// <summary>One controller's green windows on the common clock, in the compact form that a search scores.</summary>
/// <param name="Cycle">Seconds.</param>
/// <param name="FirstWindow">For each group, and one past the last, where its windows start in the list.</param>
/// <param name="Windows">The windows of all groups.</param>
internal record CompactGreens(double Cycle, int[] FirstWindow, Interval[] Windows)
{
    /// <summary>The timing that they come from, if that has actuated stages.</summary>
    public ControllerTiming? Actuated { get; private init; }

    public static CompactGreens Of(ControllerTiming timing, Controller controller)
    {
        var greens = controller.Groups.Select(group => timing.GreensOf(group.Id)).ToList();
        var firsts = Enumerable.Range(0, greens.Count + 1).Select(group => greens.Take(group).Sum(each => each.Count));
        var intervals = greens.SelectMany(windows => windows)
            .Select(green => new Interval(timing.Offset + green.Start, green.Length));
        return new CompactGreens(timing.Cycle, [.. firsts], [.. intervals])
        {
            Actuated = timing.Actuation.Count > 0 ? timing : null,
        };
    }

    public ReadOnlySpan<Interval> this[int group] => Windows.AsSpan(FirstWindow[group]..FirstWindow[group + 1]);
}
