using Stagecraft.Networks;
using Stagecraft.Plans;

namespace Stagecraft.Reports.Controllers;

/// <summary>The tables from which a technician programs one controller. Times count from its cycle's start.</summary>
internal sealed class TimingSheet(NetworkLabels labels, ControllerTiming timing)
{
    private readonly SignalRules rules = SignalRules.Of(labels.Index, timing.Controller);

    private ILookup<string, string> Conflicts => field ??= rules.Controller.Conflicts
        .Where(conflict => !conflict.Permitted).ToLookup(conflict => conflict.Ending, conflict => conflict.Starting);

    /// <summary>One row for each green. Times that this controller has no use for get no column.</summary>
    public TextTable Greens()
    {
        (Column Column, Func<SignalGroup, GreenWindow, double?> Of)[] times =
        [
            (Column.Number("Green starts"), (_, green) => green.Length > 0 ? green.Start : null),
            (Column.Number("Green ends"), (_, green) => green.Length > 0 ? Within(green.End) : null),
            (Column.Number("Green"), (_, green) => green.Length),
            (Column.Number("Yellow"), (_, green) => green.Yellow),
            (Column.Number("All-red"), (group, _) => group.Phase?.AllRed),
            (Column.Number("Red with yellow"), (_, green) => AboveZero(green.RedYellow)),
            (Column.Number("Minimum green"), (group, _) => KeyedMinGreen(group)),
            (Column.Number("Walk"), (group, _) => AboveZero(group.Phase?.Walk)),
            (Column.Number("Don't walk"), (group, _) => AboveZero(group.Phase?.DontWalk)),
        ];
        var greens = rules.Groups
            .SelectMany(group => timing.GreensOf(group.Id).DefaultIfEmpty(), (group, green) => (group, green)).ToList();
        var used = times.Where(time => greens.Exists(each => time.Of(each.group, each.green) is not null)).ToList();
        return new(
            [Column.Text("Group"), Column.Text("Serves"), .. used.Select(time => time.Column)],
            greens.ConvertAll<string[]>(each =>
            [
                each.group.Id, Serves(each.group), .. used.Select(time => Text(time.Of(each.group, each.green))),
            ]));
    }

    /// <summary>One row for each walk of a group that is for people on foot.</summary>
    public TextTable Crossings()
    {
        var leads = WalkLead.In(timing, rules).Where(IsShown).ToLookup(lead => lead.Walk);
        return new(
            [
                Column.Text("Group"), Column.Number("Walk starts"), Column.Number("Walk"), Column.Number("Clearance"),
                Column.Text("Leading pedestrian interval"),
            ],
            [
                .. from signal in rules.Groups.Index()
                   where signal.Item.Pedestrian
                   from green in Interval.GreensOf(timing, [signal.Item.Id])
                   let dontWalk = signal.Item.Phase?.DontWalk ?? 0
                   select new[]
                   {
                       signal.Item.Id, Text(green.Start), Text(green.Length - dontWalk),
                       Text(dontWalk + ClearanceAfter(signal.Index, green)), Words(leads[signal.Index]),
                   },
            ]);

        string Words(IEnumerable<WalkLead> ahead) => string.Join(
            "; ",
            from lead in ahead
            group rules.Groups[lead.Traffic].Id by lead.Seconds into held
            select $"{Text(held.Key)} s before {Wording.List([.. held])}");
    }

    /// <summary>When each turn that otherwise gives way has the right of way.</summary>
    public TextTable Protections() => new(
        [Column.Text("Movement"), Column.Text("Serves"), Column.Number("From"), Column.Number("To")],
        [
            .. from protection in timing.Protections
               where protection.Length > 0
               select new[]
               {
                   protection.Movement, labels.NameOf([labels.Index.Movement(protection.Movement)]),
                   Text(protection.Start), Text(Within(protection.Start + protection.Length)),
               },
        ]);

    /// <summary>The least seconds from the green of a row's group to that of a column's.</summary>
    public TextTable Intergreens()
    {
        var groups = Enumerable.Range(0, rules.Groups.Count).ToList();
        return new(
            [Column.Text("From"), .. rules.Groups.Select(group => Column.Number($"to {group.Id}"))],
            groups.ConvertAll<string[]>(ending =>
                [rules.Groups[ending].Id, .. groups.Select(starting => Cell(ending, starting))]));

        string Cell(int ending, int starting) => Text(rules.Intergreen(ending, starting)) switch
        {
            "" => "",
            var seconds => ConflictingWith(ending).Contains(rules.Groups[starting].Id) ? seconds : $"{seconds}*",
        };
    }

    /// <summary>The minimum green to key in. An overlap follows its phases, so it has none.</summary>
    private static double? KeyedMinGreen(SignalGroup group) =>
        group.Parents.Count > 0 ? null : group.ControllerMinGreen ?? group.MinGreen;

    private static double? AboveZero(double? seconds) => seconds > 0 ? seconds : null;

    private static string Text(double? seconds) => seconds is { } known ? Wording.Seconds(known) : "";

    /// <summary>Leaves out a lead over traffic that could run beside the walk, but runs in another stage.</summary>
    private bool IsShown(WalkLead lead) =>
        Interval.GreensOf(timing, [rules.Groups[lead.Walk].Id]).Exists(walk =>
            Interval.GreensOf(timing, [rules.Groups[lead.Traffic].Id]).Exists(green =>
                green.Overlaps(walk, timing.Cycle)
                || CycleClock.Wrap(green.Start - walk.Start, timing.Cycle) == lead.Seconds));

    /// <summary>Seconds from the end of a walk to the first conflicting green; null if none follows.</summary>
    private double? ClearanceAfter(int group, Interval walk) => Interval
        .GreensOf(timing, ConflictingWith(group))
        .Min(green => (double?)CycleClock.Wrap(green.Start - walk.End, timing.Cycle));

    /// <summary>The ids of the groups that may never have green together with the one at this place.</summary>
    private IEnumerable<string> ConflictingWith(int place) => Conflicts[rules.Groups[place].Id];

    private string Serves(SignalGroup group) => labels.NameOf(rules.Controller, group)
        + (group.Parents.Count > 0 ? $" (overlap of {Wording.List(group.Parents)})" : "");

    private double Within(double time) => time > timing.Cycle ? time - timing.Cycle : time;
}
