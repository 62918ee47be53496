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
    End,
    Heading,
    Turn,
    Volume,
    Class,
}

internal static class Roles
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
        [Role.End] = "endtime end timeend to intervalend periodend periodending timeending intervalending ending " +
            "hourending",
        [Role.Heading] = "direction approach dir bound",
        [Role.Turn] = "movement turn movementtype turningmovement",
        [Role.Volume] = "volume count vehicles vol",
        [Role.Class] = "class vehicleclass vehclass classification vehicleclassification vehicletype vehtype mode",
    };

    private static readonly Dictionary<string, Role> ByKey = Keys
        .SelectMany(role => role.Value.Split(' ').Select(key => (key, role.Key)))
        .ToDictionary();

    public static Role? Of(string heading) => ByKey.TryGetValue(TurnWords.Key(heading), out var role) ? role : null;
}
