using Stagecraft.Formats.Sumo.Roads;
using Stagecraft.Formats.Sumo.Xml;

namespace Stagecraft.Formats.Sumo.Demand;

/// <summary>Counts the people who pass each signal on foot.</summary>
internal static class Pedestrians
{
    /// <summary>People an hour, of those who set off in the period.</summary>
    public static Dictionary<Signal, double> AtSignals(
        List<WalkRecord> records, Period period, double scale, RoadGraph roads, SumoInputLog log)
    {
        var walkers =
            from record in records
            from option in record.Walks.Options
            let people = period.CountOf(record.Departures) * scale * option.Share
            where people > 0
            group (People: people, record.Place) by option.Item;
        var flows = new Dictionary<Signal, double>();
        Footways? footways = null;
        foreach (var alike in walkers)
        {
            var signals = (footways ??= new Footways(roads)).SignalsOn(alike.Key);
            if (signals is null)
            {
                alike.ToList().ForEach(part => log.Ignore(part.Place, "walk whose edges no footway connects"));
                continue;
            }

            var perHour = alike.Sum(part => part.People) * 3600 / period.Length;
            signals.ForEach(signal => flows[signal] = flows.GetValueOrDefault(signal) + perHour);
        }

        return flows;
    }
}
