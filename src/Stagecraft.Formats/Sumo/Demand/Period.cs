using Stagecraft.Formats.Sumo.Xml;

namespace Stagecraft.Formats.Sumo.Demand;

/// <summary>The stretch of time whose traffic is counted, in seconds on SUMO's clock.</summary>
internal readonly record struct Period(double Begin, double End)
{
    private const double Hour = 3600;

    /// <summary>Seconds. A handful of vehicles that leave together say nothing about an hourly rate.</summary>
    private const double Shortest = 300;

    /// <summary>Seconds: short enough to show the surges that build queues, and longer than a cycle.</summary>
    private const double SliceLength = 150;

    private const int MostSlices = 48;

    public double Length => End - Begin;

    /// <summary>Into how many equal slices it is cut, to follow the rise and fall of demand.</summary>
    public int Slices => (int)Math.Clamp(Math.Round(Length / SliceLength), 1, MostSlices);

    public Period Slice(int slice) => new(Begin + Length * slice / Slices, Begin + Length * (slice + 1) / Slices);

    public double CountOf(DepartureTimes departures) => departures.Before(End) - departures.Before(Begin);

    /// <summary>
    /// The configuration's period. Where that has no end, an hour, moved or cut to where the traffic is.
    /// </summary>
    public static Period Choose(SumoConfiguration configuration, IReadOnlyList<DepartureTimes> all, SumoInputLog log)
    {
        var begin = configuration.Begin ?? 0;
        var period = new Period(begin, configuration.End ?? begin + Hour);
        var later = all.Where(departures => departures.Before(begin) < departures.Count).ToList();
        if (configuration.End is null && later.Count > 0)
        {
            period = Fit(period, later, log);
        }

        var counted = later.FindAll(departures => period.CountOf(departures) > 0);
        if (counted.Count == 0)
        {
            log.Warn(all.Count == 0
                ? "There is no traffic: no route file holds a vehicle, trip or flow."
                : $"There is no traffic: no vehicle sets off {period}. Choose with --begin and --end.");
        }
        else if (configuration.End is not null && period.Busy(counted).Length + Shortest < period.Length * 2 / 3)
        {
            var busy = period.Busy(counted);
            log.Warn($"Vehicles set off only {busy}, but flows are averaged {period}, as was asked.");
        }

        return period;
    }

    public override string ToString() => FormattableString.Invariant($"from {Begin:0.###} s to {End:0.###} s");

    private static Period Fit(Period hour, List<DepartureTimes> all, SumoInputLog log)
    {
        var busy = new Period(hour.Begin, double.PositiveInfinity).Busy(all);
        var begin = busy.Begin < hour.Begin + Shortest ? hour.Begin : busy.Begin;
        var end = Math.Max(busy.End, begin + Shortest);
        var period = new Period(begin, end < begin + Hour - Shortest ? end : begin + Hour);

        var leftOut = all.Sum(departures => departures.Count - departures.Before(period.End));
        var counted = $"No end time is given, so vehicles are counted {period}";
        if (leftOut >= 0.5)
        {
            log.Warn(FormattableString.Invariant(
                $"{counted}, which leaves out {leftOut:0} that set off later. Choose with --begin and --end."));
        }
        else if (period != hour)
        {
            log.Notes.Add($"{counted}.");
        }

        return period;
    }

    /// <summary>The whole minutes of this period from the first departure to the last.</summary>
    private Period Busy(List<DepartureTimes> all) => new(
        Math.Max(Begin, 60 * Math.Floor(all.Min(departures => departures.First) / 60)),
        Math.Min(End, 60 * Math.Ceiling(all.Max(departures => departures.End) / 60 - 1e-9)));
}
