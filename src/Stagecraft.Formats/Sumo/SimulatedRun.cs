using Stagecraft.Formats.Sumo.Demand;
using Stagecraft.Formats.Sumo.Xml;

namespace Stagecraft.Formats.Sumo;

/// <summary>What one run of SUMO found, for the vehicles that were due to set off within the period.</summary>
/// <param name="Delay">Mean seconds lost on the road and in waiting to enter.</param>
/// <param name="Stops">Mean stops on a trip.</param>
/// <param name="CarbonDioxide">Mean grams on a trip.</param>
/// <param name="Unfinished">Vehicles that had not arrived when the run ended, or that SUMO removed.</param>
/// <param name="Teleports">Times that SUMO moved a vehicle on because it was stuck.</param>
/// <param name="Collisions">In the whole run.</param>
public sealed record SimulatedRun(
    double Delay, double Stops, double CarbonDioxide, double Unfinished, double Teleports, double Collisions)
{
    /// <summary>Seconds. SUMO writes times to two decimals.</summary>
    private const double Rounding = 0.02;

    /// <summary>How many vehicles count.</summary>
    public int Vehicles { get; init; }

    /// <summary>How many of them SUMO took off the streets or never let on. These are unfinished too.</summary>
    public int Removed { get; init; }

    /// <param name="trips">SUMO's trip output, with unfinished and undeparted vehicles.</param>
    /// <param name="totals">Its statistics output.</param>
    /// <param name="discarded">Vehicles that were refused at their start, and so have no trip and no delay.</param>
    /// <param name="period">When the vehicles that count are due to set off. Earlier ones are a warm-up.</param>
    /// <param name="runEnd">When the run ended.</param>
    internal static SimulatedRun Read(string trips, string totals, int discarded, Period period, double runEnd)
    {
        var log = new SumoInputLog();
        var counted = new List<Trip>();
        XmlFile.Read(trips, log, element =>
        {
            if (element.Name == "tripinfo" && Trip.Of(element, runEnd) is var trip
                && trip.Due > period.Begin - Rounding && trip.Due < period.End)
            {
                counted.Add(trip);
            }
        });
        var sections = new Dictionary<string, SumoElement>();
        XmlFile.Read(totals, log, section => sections[section.Name] = section);
        log.ThrowIfFaulty();

        return new SimulatedRun(
            Mean(trip => trip.Delay),
            Mean(trip => trip.Stops),
            Mean(trip => trip.Grams),
            counted.Count(trip => !trip.Arrived) + discarded,
            sections.GetValueOrDefault("teleports")?.Number("total") ?? 0,
            sections.GetValueOrDefault("safety")?.Number("collisions") ?? 0)
        {
            Vehicles = counted.Count + discarded,
            Removed = counted.Count(trip => trip.Removed) + discarded,
        };

        double Mean(Func<Trip, double> figure) => counted.Select(figure).DefaultIfEmpty().Average();
    }

    /// <summary>Vehicles that SUMO discarded in a period. In its summary they have ended, but not arrived.</summary>
    internal static int DiscardedIn(string summary, Period period)
    {
        var (before, byTheEnd) = (0, 0);
        XmlFile.Read(summary, new SumoInputLog(), step =>
        {
            var (time, discarded) = (step.Number("time"), step.Integer("ended") - step.Integer("arrived") ?? 0);
            before = time < period.Begin ? discarded : before;
            byTheEnd = time < period.End ? discarded : byTheEnd;
        });
        return byTheEnd - before;
    }

    private readonly record struct Trip(
        double Due, double Delay, double Stops, double Grams, bool Arrived, bool Removed)
    {
        /// <summary>SUMO writes -1 for a departure or an arrival that never came.</summary>
        public static Trip Of(SumoElement trip, double runEnd)
        {
            var (departed, waited) = (trip.Number("depart") ?? -1, trip.Number("departDelay") ?? 0);
            var (ended, removed) = (trip.Number("arrival") >= 0, trip["vaporized"] is not (null or "0" or "end"));
            return new Trip(
                Due: (departed < 0 ? runEnd : departed) - waited,
                Delay: waited + (trip.Number("timeLoss") ?? 0),
                Stops: trip.Number("waitingCount") ?? 0,
                Grams: trip.All("emissions").Sum(emitted => emitted.Number("CO2_abs") ?? 0) / 1000,
                Arrived: ended && !removed,
                Removed: ended && removed);
        }
    }
}
