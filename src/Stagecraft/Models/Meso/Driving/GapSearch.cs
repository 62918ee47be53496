using Stagecraft.Meso.Graph;
using Stagecraft.Meso.State;
using Stagecraft.Roads;

namespace Stagecraft.Meso.Driving;

/// <summary>A driver's look at the traffic that has priority. It foresees when each vehicle there will pass.</summary>
/// <param name="traffic">All queues and signals.</param>
/// <param name="own">The driver's connector.</param>
/// <param name="now">Seconds on the common clock.</param>
/// <param name="gap">Seconds that must be free.</param>
/// <param name="waited">Seconds for which the driver has been at the line.</param>
internal readonly struct GapSearch(Traffic traffic, Connector own, double now, double gap, double waited)
{
    /// <summary>Seconds after a foe is due at which the driver looks again.</summary>
    private const double LookAgain = 0.05;

    /// <summary>Seconds for which a driver lets a foe go first that is itself waiting for a gap.</summary>
    private const double Courtesy = 30;

    /// <summary>How many lanes back from a foe's line a driver sees.</summary>
    private const int LanesInSight = 3;

    /// <summary>When there may be a gap: now, if there is one.</summary>
    public double NextChance(Connector[] foes)
    {
        var chance = now;
        foreach (var foe in foes)
        {
            var queue = traffic[foe.From];
            if (queue.LastConnector == foe)
            {
                chance = double.MaxNative(chance, queue.ClearAt);
            }

            if (IsOpen(foe) && IsMoving(queue, foe))
            {
                chance = double.MaxNative(chance, LastComing(foe, queue, toLine: 0, LanesInSight) + LookAgain);
            }
        }

        return chance;
    }

    private bool IsOpen(Connector connector) => traffic.IsOpen(connector, connector.From.Limit, now);

    /// <summary>
    /// Of two that give way to each other, the one that is already waiting does not hold up the other.
    /// </summary>
    private bool IsMoving(LaneQueue queue, Connector foe) => queue.WaitsFor switch
    {
        Hindrance.Room => false,
        Hindrance.Gap => queue.First!.Option.Connector == foe && waited < Courtesy
            && own.RightOfWay != RightOfWay.Equal && !foe.Foes.Contains(own),
        _ => true,
    };

    /// <summary>When the last foe that is due within the gap passes its line; negative infinity if none is.</summary>
    /// <param name="foe">Its connector.</param>
    /// <param name="queue">That connector's lane, or one that leads to it.</param>
    /// <param name="toLine">Seconds from the end of that lane to the foe's line.</param>
    /// <param name="lanes">How many lanes may still be looked at.</param>
    private double LastComing(Connector foe, LaneQueue queue, double toLine, int lanes)
    {
        var (last, leaves) = (double.NegativeInfinity, double.MaxNative(now, queue.NextTry));
        for (var vehicle = queue.First; vehicle is not null; vehicle = vehicle.Behind)
        {
            var connector = vehicle.Option.Connector;
            leaves = double.MaxNative(leaves, vehicle.Ready);
            if (leaves + toLine >= now + gap || !IsOpen(connector))
            {
                return last;
            }

            var isFoe = queue.Lane == foe.From ? connector == foe : IsBoundFor(foe, vehicle.Next);
            last = isFoe ? leaves + toLine : last;
            leaves += connector.Discharge.Headway(vehicle.Driver, connector.Limit, Priority.HasRightOfWay);
        }

        toLine += queue.Lane.Length / queue.Lane.Limit;
        for (var i = 0; lanes > 1 && toLine < gap && i < queue.Lane.Feeders.Count; i++)
        {
            if (traffic[queue.Lane.Feeders[i]] is { WaitsFor: Hindrance.None } feeder)
            {
                last = double.MaxNative(last, LastComing(foe, feeder, toLine, lanes - 1));
            }
        }

        return last;
    }

    private static bool IsBoundFor(Connector foe, Leg? leg)
    {
        for (var ahead = 1; ahead < LanesInSight && leg is { Options: [var first, ..] options }; ahead++)
        {
            foreach (var option in options)
            {
                if (option.Connector == foe)
                {
                    return true;
                }
            }

            leg = first.Next;
        }

        return false;
    }
}
