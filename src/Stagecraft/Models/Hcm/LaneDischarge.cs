using Stagecraft.Plans;

namespace Stagecraft.Hcm;

/// <summary>How fast a queue can leave one lane of a signalled lane group, through the cycle.</summary>
internal sealed class LaneDischarge
{
    /// <summary>Seconds in which those inside the junction leave. The HCM takes them off the queue at once.</summary>
    private const double Instant = 1e-4;

    private readonly double cycle;

    /// <summary>The cycle, cut wherever the chance of any movement changes.</summary>
    private readonly (double Start, double Length, DepartureOpportunity[] Chances)[] spans;

    /// <summary>For each movement, the PCU a cycle that a lane of its own would pass.</summary>
    private readonly double[] alone;

    private readonly int leading;

    /// <param name="movements">Those of the lane group.</param>
    /// <param name="leading">The place of the one whose green counts for progression.</param>
    /// <param name="cycle">Seconds.</param>
    /// <param name="saturation">PCU a second in one lane.</param>
    public LaneDischarge(MovementGreens[] movements, int leading, double cycle, double saturation)
    {
        (this.leading, this.cycle) = (leading, cycle);
        var cuts = movements.SelectMany(movement => movement.Changes).Select(time => CycleClock.Wrap(time, cycle))
            .DefaultIfEmpty().Distinct().Order().ToList();
        cuts.Add(cuts[0] + cycle);
        spans = [.. cuts.Zip(cuts.Skip(1), (from, to) => (from, to - from, ChancesAt((from + to) / 2)))];
        alone = [.. movements.Select((_, only) => Passed(Lap([.. movements.Select((_, m) => m == only ? 1.0 : 0)])))];

        DepartureOpportunity[] ChancesAt(double time) =>
            Array.ConvertAll(movements, each => each.At(time, cycle, saturation));
    }

    /// <summary>PCU a second that a lane passes if the movements share it so.</summary>
    public double Capacity(double[] shares) => Passed(Slots(shares)) / cycle;

    /// <summary>PCU a second that a lane of one movement passes, given its place in the lane group.</summary>
    public double CapacityAlone(int movement) => alone[movement] / cycle;

    /// <summary>One cycle of a lane that the movements share so, if it keeps a share of its capacity.</summary>
    public List<DischargeInterval> Slots(double[] shares, double kept = 1)
    {
        // However freely the others go, no movement gets more from a shared lane than from one of its own.
        var slots = Lap(shares);
        var most = shares.Zip(alone).Where(each => each.First > 0).Min(each => each.Second / each.First);
        var passed = Passed(slots);
        var factor = passed <= most ? kept : kept * most / passed;
        return factor == 1 ? slots : slots.ConvertAll(slot => slot with { Rate = slot.Rate * factor });
    }

    private static double Passed(List<DischargeInterval> slots) => slots.Sum(slot => slot.Rate * slot.Length);

    private static double ShareOf(
        DepartureOpportunity[] chances, double[] shares, Func<DepartureOpportunity, bool> counts) =>
        chances.Zip(shares).Sum(each => counts(each.First) ? each.Second : 0);

    private List<DischargeInterval> Lap(double[] shares)
    {
        // A first lap finds how likely the lane is to be open as the cycle starts.
        var open = 1.0;
        for (var span = 0; span < spans.Length; span++)
        {
            RateIn(span, shares, ref open);
        }

        var slots = new List<DischargeInterval>();
        foreach (var (span, (start, length, chances)) in spans.Index())
        {
            var slot = new DischargeInterval(start, length, chances[leading].Green, RateIn(span, shares, ref open));
            if (SneakersAfter(span, shares) is > 0 and var sneakers)
            {
                var instant = Math.Min(Instant, length / 2);
                slots.Add(slot with { Length = length - instant });
                slot = new DischargeInterval(
                    start + length - instant, instant, slot.Green, slot.Rate + sneakers / instant);
            }

            slots.Add(slot);
        }

        return slots;
    }

    /// <summary>
    /// Those that can move leave at the harmonic mean of their rates, until the first that cannot blocks the lane.
    /// <paramref name="open"/> is the chance that none has yet.
    /// </summary>
    private double RateIn(int span, double[] shares, ref double open)
    {
        var (_, length, chances) = spans[span];
        var before = spans[CycleClock.Wrap(span - 1, spans.Length)].Chances;
        var (moving, held, headway) = (0.0, 0.0, 0.0);
        for (var m = 0; m < shares.Length; m++)
        {
            if (chances[m].Rate > 0 && shares[m] > 0)
            {
                (moving, headway) = (moving + shares[m], headway + shares[m] / chances[m].Rate);
                open = before[m].Rate > 0 ? open : 1;
            }
            else
            {
                held += shares[m];
            }
        }

        var rate = moving > 0 ? moving / headway : 0;
        if (held < 1e-9 || moving == 0)
        {
            return rate;
        }

        var staysOpen = Math.Pow(moving, rate * length);
        var passed = open * moving / held * Math.Max(0, 1 - staysOpen);
        open *= staysOpen;
        return passed / length;
    }

    /// <summary>
    /// PCU that leave as a wait for gaps ends. From a lane of turners, they are those who can wait in the junction.
    /// From a shared lane, they are the HCM's one, plus the share of the lane that waits.
    /// </summary>
    private double SneakersAfter(int span, double[] shares)
    {
        var (chances, next) = (spans[span].Chances, spans[(span + 1) % spans.Length].Chances);
        var waiting = ShareOf(chances, shares, chance => chance.Sneakers > 0);
        if (waiting == 0 || ShareOf(next, shares, chance => chance.Sneakers > 0) > 0)
        {
            return 0;
        }

        return waiting < 1 - 1e-9 ? 1 + waiting : chances.Zip(shares).Sum(each => each.First.Sneakers * each.Second);
    }
}
