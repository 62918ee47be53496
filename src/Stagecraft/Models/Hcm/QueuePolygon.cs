namespace Stagecraft.Hcm;

/// <summary>
/// The HCM's queue accumulation polygon: the queue of one lane through a cycle, with one rate of arrivals in green and
/// another in red. For a single green its area gives the familiar d1, times the progression factor.
/// </summary>
internal sealed class QueuePolygon
{
    /// <param name="slots">One whole cycle in order.</param>
    /// <param name="flow">PCU a second.</param>
    /// <param name="arrivalsOnGreen">The share P of them that arrive in green.</param>
    public QueuePolygon(IReadOnlyList<DischargeInterval> slots, double flow, double arrivalsOnGreen)
    {
        Flow = flow;
        Cycle = slots.Sum(slot => slot.Length);
        Capacity = slots.Sum(slot => slot.Rate * slot.Length) / Cycle;
        GreenShare = slots.Where(slot => slot.Green).Sum(slot => slot.Length) / Cycle;

        // What exceeds the capacity belongs to d2. The rest clears in every cycle, so the second lap is the steady one.
        var firstLap = Lap(slots, arrivalsOnGreen, queue: 0);
        Sides = Lap(slots, arrivalsOnGreen, firstLap[^1].FinalQueue);
    }

    /// <summary>Seconds.</summary>
    public double Cycle { get; }

    /// <summary>PCU a second that arrive.</summary>
    public double Flow { get; }

    /// <summary>PCU a second that could leave.</summary>
    public double Capacity { get; }

    /// <summary>PCU a second that do leave.</summary>
    public double Served => Math.Min(Flow, Capacity);

    public double GreenShare { get; }

    /// <summary>The whole cycle in order.</summary>
    public IReadOnlyList<QueueSegment> Sides { get; }

    /// <summary>Seconds for each PCU. As a green shrinks to nothing, this tends to half the cycle.</summary>
    public double UniformDelay =>
        Served > 0 ? Sides.Sum(side => side.Length * (side.Queue + side.FinalQueue) / 2) / (Served * Cycle)
        : Flow > 0 ? Cycle / 2
        : 0;

    /// <summary>The share of its traffic that leaves outside its green.</summary>
    public double LeavingOnRed =>
        Served > 0 ? Sides.Where(side => !side.Green).Sum(side => side.Length * side.Departures) / (Served * Cycle) : 0;

    private List<QueueSegment> Lap(IReadOnlyList<DischargeInterval> slots, double arrivalsOnGreen, double queue)
    {
        var sides = new List<QueueSegment>();
        foreach (var (time, length, green, rate) in slots)
        {
            var platoonRatio = GreenShare is <= 0 or >= 1 ? 1
                : green ? arrivalsOnGreen / GreenShare
                : (1 - arrivalsOnGreen) / (1 - GreenShare);
            var arrivals = Served * platoonRatio;
            var queued = rate > arrivals ? Math.Min(length, queue / (rate - arrivals)) : length;
            if (queued > 0)
            {
                sides.Add(new QueueSegment(time, queued, green, queue, arrivals, rate));
            }

            if (queued < length)
            {
                sides.Add(
                    new QueueSegment(time + queued, length - queued, green, Queue: 0, arrivals, Departures: arrivals));
            }

            queue = sides[^1].FinalQueue;
        }

        return sides;
    }
}

/// <summary>A part of the cycle in which a lane's queue can leave at one rate.</summary>
/// <param name="Start">Seconds on the common clock.</param>
/// <param name="Length">Seconds; above 0.</param>
/// <param name="Green">Whether it counts as green for progression.</param>
/// <param name="Rate">PCU a second.</param>
internal readonly record struct DischargeInterval(double Start, double Length, bool Green, double Rate);

/// <summary>A part of the cycle in which a queue changes steadily.</summary>
/// <param name="Start">Seconds on the common clock.</param>
/// <param name="Length">Seconds.</param>
/// <param name="Green">As for its slot.</param>
/// <param name="Queue">PCU at its start.</param>
/// <param name="Arrivals">PCU a second.</param>
/// <param name="Departures">PCU a second.</param>
internal readonly record struct QueueSegment(
    double Start, double Length, bool Green, double Queue, double Arrivals, double Departures)
{
    public double FinalQueue => Math.Max(0, Queue + (Arrivals - Departures) * Length);
}
