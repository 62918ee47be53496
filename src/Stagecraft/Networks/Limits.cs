namespace Stagecraft.Networks;

/// <summary>The largest networks and timings that are accepted. Each is well above real use.</summary>
public static class Limits
{
    /// <summary>PCU an hour of a movement, and people an hour at a crossing.</summary>
    public static double Flow => 1_000_000;

    /// <summary>People for each PCU of a movement.</summary>
    public static double Occupancy => 1000;

    /// <summary>Controllers in a network.</summary>
    public static int Controllers => 20_000;

    /// <summary>Signal groups in a controller.</summary>
    public static int GroupsInController => 128;

    /// <summary>Stages in the sequence of a timing.</summary>
    public static int StagesInSequence => 100;

    /// <summary>Greens of one signal group in a cycle.</summary>
    public static int GreensOfGroup => 1000;

    /// <summary>Seconds of a passage time, or of any other gap that ends a green.</summary>
    public static double Gap => 600;

    /// <summary>Metres from a stop line to a detector, and along one.</summary>
    public static double DetectorDistance => 10_000;

    /// <summary>Entries in a lane group's pattern of demand.</summary>
    public static int PatternEntries => 300;

    /// <summary>
    /// The work of a vehicle simulation: the seconds of its period, plus those that all its vehicles need on empty
    /// roads. With this much, even a few runs would outlast a search.
    /// </summary>
    public static double SimulatedSeconds => 3e6;

    /// <summary>
    /// The work of a mesoscopic simulation: how often a PCU passes a stop line in the period and half an hour before
    /// it, plus 400 an hour for each controller.
    /// </summary>
    public static double SimulatedPassages => 5e6;

    /// <summary>Seconds in the cycle of a new plan.</summary>
    public static int PlannedCycle => 300;

    /// <summary>Seconds in an existing timing's cycle, which may hold placeholder greens that last hours.</summary>
    public static int ExistingCycle => 10_000_000;
}
