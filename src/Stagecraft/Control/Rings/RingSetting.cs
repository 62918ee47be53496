using Stagecraft.Plans.Choices;
using Stagecraft.Search;

namespace Stagecraft.Plans.Rings;

/// <summary>An order of phases in their rings, with the tenth of a second at which each starts.</summary>
internal sealed class RingSetting : RetimedSetting
{
    private readonly Tenths[] changes;
    private readonly Interval[] phaseGreens;

    /// <param name="layout">The order.</param>
    /// <param name="cycle">Seconds.</param>
    /// <param name="changes">
    /// Times that the layout has fitted. It takes them over, and shifts them so that the offset is a whole second.
    /// </param>
    public RingSetting(RingLayout layout, int cycle, Tenths[] changes)
    {
        (Layout, Cycle, this.changes) = (layout, cycle, changes);
        var reference = layout.Rings.ReferenceIn(layout.GreensAt(changes, cycle));
        Offset = (int)Math.Round(reference);
        var shift = Tenths.Nearest(Offset - reference);
        foreach (ref var change in changes.AsSpan())
        {
            change += shift;
        }

        phaseGreens = layout.GreensAt(changes, cycle);
    }

    public RingLayout Layout { get; }

    public override RingChoices Choices => Layout.Choices;

    public override int Cycle { get; }

    public override int Offset { get; }

    /// <summary>The time on the common clock of each of the layout's changes of phase.</summary>
    public ReadOnlySpan<Tenths> Changes => changes;

    /// <summary>Each phase's green, as <see cref="RingStructure"/> lists them.</summary>
    public ReadOnlySpan<Interval> PhaseGreens => phaseGreens;

    public override CompactGreens Greens => field ??= AllGreens();

    public override RingSetting Shifted(int seconds)
    {
        var shift = Tenths.FromSeconds(CycleClock.Wrap(Offset + seconds, Cycle) - Offset);
        return new RingSetting(Layout, Cycle, Array.ConvertAll(changes, change => change + shift));
    }

    public override Setting? Scaled(int newCycle) =>
        Choices.May(Vary.Splits) ? Choices.KeepingOffset(Layout.Like(phaseGreens, Cycle, newCycle)) : null;

    /// <remarks>Each barrier lasts as long as its longest ring.</remarks>
    public override bool SequenceFits(double seconds, TimeNeeded needed)
    {
        return Layout.Order.Sum(barrier => barrier.Max(ring => ring.Sum(SplitOf))) <= seconds;

        double SplitOf(int phase) => needed(phase, phaseGreens[phase].Length, Choices.Rules.Groups[phase].Clearance);
    }

    public override IEnumerable<RetimedSetting> OtherSplits(int[] steps, int mostChanges) =>
        Choices.May(Vary.Splits) ? PhaseChangeMoves.Around(this, steps, wholeBarriers: mostChanges > 1) : [];

    public override Setting WithRandomSplit(Random random, Func<int> drawStep) =>
        OtherSplits([Math.Abs(drawStep())], int.MaxValue).ToList() is { Count: > 0 } others
            ? others[random.Next(others.Count)]
            : this;

    public override IEnumerable<Setting> OtherSequences(Random random) =>
        Choices.May(Vary.Order) ? Choices.Reordered(this).Shuffled(random) : [];

    public override SequencePool AllSequences(int seed, CancellationToken stop) => new()
    {
        WarningForKind = "This method keeps the order of phases in rings. The default one chooses lead or lag.",
    };

    public override ControllerTiming ToTiming() => Layout.Rings.TimingOf(phaseGreens, Cycle);

    private CompactGreens AllGreens()
    {
        var groups = Layout.Rings.Rules.Groups;
        var (firsts, windows) = (new int[groups.Count + 1], new List<Interval>(groups.Count));
        for (var group = 0; group < groups.Count; group++)
        {
            if (groups[group].Phase is not null)
            {
                windows.Add(phaseGreens[group]);
            }
            else
            {
                var overlap = Layout.Rings.WindowsOf(group, phaseGreens, Cycle);
                windows.AddRange(overlap.Select(window => new Interval(window.Start, window.Length)));
            }

            firsts[group + 1] = windows.Count;
        }

        return new CompactGreens(Cycle, firsts, [.. windows]);
    }
}
