using Stagecraft.Formats.Sumo.Xml;

namespace Stagecraft.Formats.Sumo.Demand;

/// <summary>Watches a route file for traffic that SUMO drops because it is not in order of departure.</summary>
internal sealed class DepartureOrder
{
    private double latest = double.NegativeInfinity;
    private int strays;
    private Place firstStray;

    public void Note(SumoElement element, double departure)
    {
        if (departure < latest)
        {
            firstStray = strays++ == 0 ? element.Place : firstStray;
        }
        else if (element["line"] is null) // SUMO lets public transport come early in the file.
        {
            latest = departure;
        }
    }

    public void Warn(SumoInputLog log)
    {
        if (strays > 0)
        {
            log.Warn($"Counted {strays} × departure that is out of order (first at {firstStray}). " +
                "SUMO drops these unless the file is sorted, or route-steps is 0.");
        }
    }
}
