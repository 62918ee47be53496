using System.Text.RegularExpressions;

namespace Stagecraft.Formats.Counts.Tables;

/// <summary>What a column holds, or what a label above a table introduces.</summary>
internal enum ColumnRole
{
    Id,
    Name,
    Street,
    Date,
    Start,
    Hour,
    Minute,
    End,
    Heading,
    Turn,
    Lane,
    Volume,
    Class,
}

internal static partial class ColumnRoles
{
    private static readonly Dictionary<ColumnRole, string> Keys = new()
    {
        [ColumnRole.Id] = "intid intersectionid junctionid nodeid node signalid siteid locationid id intno intnumber " +
            "intersectionno intersectionnumber",
        [ColumnRole.Name] = "intersectionname intersection junctionname junction intname locationname location " +
            "sitename site studyname filename name description",
        [ColumnRole.Street] = "nsstreet ewstreet northsouthstreet eastweststreet mainstreet majorstreet crossstreet " +
            "minorstreet sidestreet street1 street2",
        [ColumnRole.Date] = "date countdate startdate surveydate studydate",
        [ColumnRole.Start] = "time starttime start timestart datetime timestamp begin begintime from interval " +
            "intervalstart intervalstarttime period periodstart timeperiod timeofday periodbeginning timebeginning " +
            "binstarttime startdatetime",
        [ColumnRole.Hour] = "hour hourbeginning",
        [ColumnRole.Minute] = "minute min",
        [ColumnRole.End] = "endtime end timeend to intervalend periodend periodending timeending intervalending " +
            "ending hourending",
        [ColumnRole.Heading] = "direction approach dir bound leg arm",
        [ColumnRole.Turn] = "movement turn movementtype turningmovement",
        [ColumnRole.Lane] = "lane laneno lanenumber",
        [ColumnRole.Volume] = "volume count vehicles vol",
        [ColumnRole.Class] =
            "class vehicleclass vehclass classification vehicleclassification vehicletype vehtype mode",
    };

    private static readonly Dictionary<string, ColumnRole> ByKey = Keys
        .SelectMany(role => role.Value.Split(' ').Select(key => (key, role.Key)))
        .ToDictionary();

    public static ColumnRole? Of(string heading)
    {
        ColumnRole? role = ByKey.TryGetValue(TurnHeadings.Key(heading), out var known) ? known : null;
        if (role is ColumnRole.Start or ColumnRole.Hour || (role is null && TimeWords().IsMatch(heading)))
        {
            return Ends().IsMatch(heading) && !SaysStart(heading) ? ColumnRole.End : role ?? ColumnRole.Start;
        }

        return role;
    }

    /// <summary>Whether a heading of times says in so many words that they start their intervals.</summary>
    public static bool SaysStart(string heading) => Starts().IsMatch(heading);

    [GeneratedRegex(
        @"^(\d+[ -]?)?((min(ute)?s?|time|period|interval|quarter|hour|of|the)[ _-]+)+" +
        @"\(?(end|start|beginn?)(ing|s|ed)?\)?( time| at)?$|^end of (the )?(period|interval)$",
        RegexOptions.IgnoreCase)]
    private static partial Regex TimeWords();

    [GeneratedRegex(@"(\b|_)end(ing|s|ed)?\b", RegexOptions.IgnoreCase)]
    private static partial Regex Ends();

    [GeneratedRegex("start|begin|from", RegexOptions.IgnoreCase)]
    private static partial Regex Starts();
}
