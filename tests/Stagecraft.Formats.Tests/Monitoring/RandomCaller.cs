using Stagecraft.Plans.Logic;

namespace Stagecraft.Formats.Tests.Monitoring;

/// <summary>
/// The vehicles of one movement, or the people at one crossing. They come in spells of none, few or many, so that
/// greens are skipped, gap out and max out.
/// </summary>
/// <param name="random">Its own random numbers.</param>
/// <param name="street">Numbers that are the same for all callers of its street, which are quiet together.</param>
/// <param name="staysOn">Whether a caller keeps the input on while waiting, as a vehicle on a detector does.</param>
internal sealed class RandomCaller(Random random, Random street, bool staysOn) : DetectorInput
{
    private const double Spell = 300, Never = double.PositiveInfinity;

    private static readonly double[] MeanHeadways = [Never, 150, 20, 1.5];

    private double onUntil = double.NegativeInfinity, next = double.PositiveInfinity, spellEnd, headway;

    /// <summary>When the first of those who still wait came; infinite if nobody waits.</summary>
    public double WaitingSince { get; private set; } = double.PositiveInfinity;

    /// <summary>Whether those who come go on at once.</summary>
    public bool MayGo { get; set; }

    /// <summary>Seconds for which each then keeps the input on, as a turner does who waits for a gap.</summary>
    public double Dwell { get; set; }

    public override double LastActuation(double now)
    {
        MoveTo(now);
        return staysOn && WaitingSince <= now ? now : Math.Min(now, onUntil);
    }

    public void Serve() => WaitingSince = double.PositiveInfinity;

    public void MoveTo(double now)
    {
        while (Math.Min(next, spellEnd) <= now)
        {
            if (next < spellEnd)
            {
                WaitingSince = MayGo ? WaitingSince : Math.Min(WaitingSince, next);
                (onUntil, next) = (Math.Max(onUntil, next + Dwell), After(next));
            }
            else
            {
                headway = street.Next(3) == 0 ? Never : MeanHeadways[random.Next(MeanHeadways.Length)];
                (next, spellEnd) = (After(spellEnd), spellEnd + Spell);
            }
        }
    }

    private double After(double time) => time + headway * (0.01 - Math.Log(1 - random.NextDouble()));
}
