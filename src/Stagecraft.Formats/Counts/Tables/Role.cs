using System.Text.RegularExpressions;

namespace Stagecraft.Formats.Counts.Tables;

/// <summary>What a column holds, or what a label above a table introduces.</summary>
internal enum Role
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

internal static partial class Roles
{
    private static readonly Dictionary<Role, string> Keys = new()
    {
        [Role.Id] = "intid intersectionid junctionid nodeid node signalid siteid locationid id intno intnumber " +
            "intersectionno intersectionnumber",
        [Role.Name] = "intersectionname intersection junctionname junction intname locationname location sitename " +
            "site studyname filename name description",
        [Role.Street] = "nsstreet ewstreet northsouthstreet eastweststreet mainstreet majorstreet crossstreet " +
            "minorstreet sidestreet street1 street2",
        [Role.Date] = "date countdate startdate surveydate studydate",
        [Role.Start] = "time starttime start timestart datetime timestamp begin begintime from interval " +
            "intervalstart intervalstarttime period periodstart timeperiod timeofday periodbeginning timebeginning " +
            "binstarttime startdatetime",
        [Role.Hour] = "hour hourbeginning",
        [Role.Minute] = "minute min",
        [Role.End] = "endtime end timeend to intervalend periodend periodending timeending intervalending ending " +
            "hourending",
        [Role.Heading] = "direction approach dir bound leg arm",
        [Role.Turn] = "movement turn movementtype turningmovement",
        [Role.Lane] = "lane laneno lanenumber",
        [Role.Volume] = "volume count vehicles vol",
        [Role.Class] = "class vehicleclass vehclass classification vehicleclassification vehicletype vehtype mode",
    };

    private static readonly Dictionary<string, Role> ByKey = Keys
        .SelectMany(role => role.Value.Split(' ').Select(key => (key, role.Key)))
        .ToDictionary();

    public static Role? Of(string heading)
    {
        Role? role = ByKey.TryGetValue(TurnWords.Key(heading), out var known) ? known : null;
        if (role is Role.Start or Role.Hour || (role is null && TimeWords().IsMatch(heading)))
        {
            return Ends().IsMatch(heading) && !SaysStart(heading) ? Role.End : role ?? Role.Start;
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
