namespace Stagecraft.Safety;

/// <remarks>
/// Groups with a permitted conflict may overlap, so their intergreen binds only a protected turn: see
/// <see cref="ProtectionRule"/>.
/// </remarks>
internal static class IntergreenRule
{
    public static IEnumerable<RuleFinding> Check(CheckedTiming subject)
    {
        foreach (var (ending, starting, needed) in subject.Controller.Conflicts.Where(pair => !pair.Permitted))
        {
            var gap = subject.Shown.GreenOf(ending).ShortestGapTo(subject.Shown.GreenOf(starting));
            if (gap.FallsShortOf(needed))
            {
                yield return new(
                    $"The intergreen from '{ending}' to '{starting}' is {gap:0.###} s, and needs {needed:0.###} s.");
            }
        }
    }
}
