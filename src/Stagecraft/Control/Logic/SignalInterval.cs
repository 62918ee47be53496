namespace Stagecraft.Plans.Logic;

/// <summary>A part of a timing's cycle in which no light changes.</summary>
/// <param name="Start">Seconds after the cycle starts.</param>
/// <param name="Length">Seconds; above 0.</param>
/// <param name="Groups">What each signal group shows.</param>
/// <param name="Protected">For each of <see cref="SignalRules.YieldingMovements"/>, whether it has priority.</param>
internal sealed record SignalInterval(double Start, double Length, SignalState[] Groups, bool[] Protected)
{
    /// <summary>Those of a whole cycle, in order from its start.</summary>
    /// <param name="timing">The timing.</param>
    /// <param name="rules">Its controller's.</param>
    /// <param name="cuts">Further seconds of the cycle at which an interval starts.</param>
    public static SignalInterval[] AllOf(ControllerTiming timing, SignalRules rules, params IEnumerable<double> cuts)
    {
        var greens = rules.Groups.Select(group => timing.GreensOf(group.Id)).ToArray();
        var protections = timing.Protections.ToLookup(protection => protection.Movement);
        var starts = greens.SelectMany(windows => windows)
            .SelectMany(green => (double[])[green.Start, green.End, green.End + green.Yellow])
            .Concat(timing.Protections.SelectMany(each => (double[])[each.Start, each.Start + each.Length]))
            .Concat(cuts).Append(0).Select(time => CycleClock.Wrap(time, timing.Cycle)).Distinct().Order().ToList();
        return [.. starts.Zip(starts.Skip(1).Append(timing.Cycle), Between)];

        SignalInterval Between(double start, double end)
        {
            var middle = (start + end) / 2;
            return new SignalInterval(
                start,
                end - start,
                Array.ConvertAll(greens, Shown),
                [.. rules.YieldingMovements.Select(IsProtected)]);

            SignalState Shown(ValueList<GreenWindow> windows) =>
                windows.Any(green => Holds(green.Start, green.Length)) ? SignalState.Green
                : windows.Any(green => Holds(green.End, green.Yellow)) ? SignalState.Yellow
                : SignalState.Red;

            bool IsProtected(YieldingMovement yielding) =>
                protections[yielding.Movement.Id].Any(protection => Holds(protection.Start, protection.Length));

            bool Holds(double from, double length) => CycleClock.Wrap(middle - from, timing.Cycle) < length;
        }
    }
}
