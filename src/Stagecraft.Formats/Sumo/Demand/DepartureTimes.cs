using Stagecraft.Formats.Sumo.Xml;

namespace Stagecraft.Formats.Sumo.Demand;

/// <summary>When the vehicles or people of one record set off.</summary>
/// <param name="First">The time of the first, in seconds.</param>
/// <param name="Headway">Mean seconds from one to the next.</param>
/// <param name="Count">How many; the expected number if they come at random.</param>
/// <param name="AtRandom">Whether they come at random, and not evenly spaced.</param>
internal readonly record struct DepartureTimes(double First, double Headway, double Count, bool AtRandom = false)
{
    /// <summary>Seconds for which SUMO runs a flow that has no end.</summary>
    private const double Day = 86_400;

    /// <summary>SUMO's clock counts milliseconds.</summary>
    private const double Tick = 0.001;

    private static readonly string[] Rates = ["period", "vehsPerHour", "personsPerHour", "perHour", "probability"];

    /// <summary>When the last one's headway is over.</summary>
    public double End => First + Headway * Count;

    /// <summary>How many set off before a time.</summary>
    public double Before(double time)
    {
        var headways = (time - First) / Headway;
        return Math.Clamp(AtRandom ? headways : Math.Ceiling(headways - 1e-9), 0, Count);
    }

    /// <summary>Reads a vehicle, trip or person; null if it has no time of its own.</summary>
    public static DepartureTimes? OfOne(SumoElement element, double begin)
    {
        if (IsTriggered(element, "depart"))
        {
            return null;
        }

        var time = element.Text("depart") is "begin" or "now" ? begin : element.Time("depart");
        return time is { } first ? new DepartureTimes(first, Tick, 1) : null;
    }

    /// <summary>
    /// Reads a flow, given the begin and end that hold where it names none; null if it is faulty or empty.
    /// </summary>
    public static DepartureTimes? OfFlow(SumoElement element, double usualBegin, double? usualEnd)
    {
        if (IsTriggered(element, "begin"))
        {
            return null;
        }

        var begin = element["begin"] is "begin" or "now" ? usualBegin : element.Time("begin") ?? usualBegin;
        var (end, number) = (element.Time("end"), element.Amount("number"));
        var rates = Array.FindAll(Rates, rate => element[rate] is not null);
        if (rates.Length > 1 || (rates.Length == 0 && element["number"] is null))
        {
            element.Fault(
                "This flow needs exactly one rate.", "Give one of period, vehsPerHour and probability, or a number.");
            return null;
        }

        if (end < begin)
        {
            element.Fault("This flow ends before it begins.", "Make 'end' later than 'begin'.");
            return null;
        }

        var seconds = Math.Max(0, (end ?? usualEnd ?? begin + Day) - begin);
        if (rates.Length == 0)
        {
            return number > 0 ? new DepartureTimes(begin, Math.Max(seconds, Tick) / number.Value, number.Value) : null;
        }

        var (perSecond, atRandom) = RateOf(element, rates[0]);
        var fitting = atRandom ? seconds * perSecond : Math.Ceiling(seconds * perSecond - 1e-9);
        var count = number is null ? fitting : end is null ? number.Value : Math.Min(number.Value, fitting);
        return perSecond > 1e-12 && count > 0 ? new DepartureTimes(begin, 1 / perSecond, count, atRandom) : null;
    }

    /// <summary>Whether a record is a number of departures that SUMO spreads up to the simulation's end.</summary>
    public static bool IsOpenFlow(SumoElement element) => element.Name is "flow" or "personFlow"
        && element["end"] is null && Array.TrueForAll(Rates, rate => element[rate] is null);

    private static bool IsTriggered(SumoElement element, string attribute)
    {
        var triggered = element[attribute] is "triggered" or "containerTriggered" or "split";
        if (triggered)
        {
            element.Ignore($"<{element.Name}> that waits for a trigger, because it has no time of departure");
        }

        return triggered;
    }

    private static (double PerSecond, bool AtRandom) RateOf(SumoElement element, string attribute)
    {
        var text = element.Text(attribute).Trim();
        if (attribute != "period")
        {
            var amount = element.Amount(attribute) ?? 0;
            if (attribute == "probability" && amount > 1)
            {
                element.Fault(
                    $"A probability cannot be {text}.", "Give the chance of a vehicle in each second, from 0 to 1.");
            }

            return attribute == "probability" ? (amount, true) : (amount / 3600, false);
        }

        if (text.Split('(', ')') is ["exp", var argument, ""] && SumoElement.ParseNumber(argument) is >= 0 and var rate)
        {
            return (rate, true);
        }

        var period = element.Time(attribute);
        if (period < Tick)
        {
            element.Fault($"A flow cannot have a period of {text}.", "Give the seconds between vehicles, above 0.");
        }

        return (period >= Tick ? 1 / period.Value : 0, false);
    }
}
