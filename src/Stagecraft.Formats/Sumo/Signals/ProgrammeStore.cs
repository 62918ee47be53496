using Stagecraft.Formats.Sumo.Xml;

namespace Stagecraft.Formats.Sumo.Signals;

/// <summary>
/// Every programme that has been loaded. A controller runs the one that was loaded last, or that a schedule chose.
/// </summary>
/// <param name="begin">When the simulation begins, in seconds.</param>
internal sealed class ProgrammeStore(double begin)
{
    private const string Off = "off";

    /// <summary>Null for one that is faulty.</summary>
    private Dictionary<(string Controller, string Name), Programme?> Loaded { get; init; } = [];

    /// <summary>The name of the programme that each controller runs.</summary>
    private OrderedDictionary<string, string> Chosen { get; init; } = [];

    private HashSet<string> RailwaySignals { get; init; } = [];

    private Dictionary<string, WautSchedule> Schedules { get; } = [];

    /// <summary>Each schedule that a controller follows, with the element that says so.</summary>
    private List<(string Controller, WautSchedule Schedule, SumoElement Element)> Followed { get; } = [];

    /// <summary>Whether a switch that is due at the very begin is made after all programmes have loaded.</summary>
    public bool SwitchesAtBegin { get; init; }

    public IEnumerable<Programme> Running =>
        Chosen.Select(choice => Loaded.GetValueOrDefault((choice.Key, choice.Value))).OfType<Programme>();

    /// <summary>Those that run in the period. Of several that a schedule switches between, the longest.</summary>
    public List<Programme> RunningUntil(double end)
    {
        var switched = TimelinesUntil(end).ToDictionary(timeline => timeline.Controller);
        var running = Chosen.Select(choice => switched.TryGetValue(choice.Key, out var timeline)
            ? timeline.Longest()
            : Loaded.GetValueOrDefault((choice.Key, choice.Value)));
        return [.. running.OfType<Programme>()];
    }

    /// <summary>One for each controller that a schedule switches before the end.</summary>
    public List<ProgrammeTimeline> TimelinesUntil(double end)
    {
        var after = SwitchesAtBegin ? Math.BitDecrement(begin) : begin;
        var spans =
            from followed in Followed
            from change in followed.Schedule.SwitchesBetween(after, end)
            orderby change.Time
            group (change.Time, Find(followed.Controller, change.Programme, followed.Element)) by followed.Controller;
        return
        [
            .. from later in spans
               let first = Loaded.GetValueOrDefault((later.Key, Chosen[later.Key]))
               select new ProgrammeTimeline(later.Key, [(begin, first), .. later], end),
        ];
    }

    /// <summary>Notes the controllers that links obey. SUMO itself runs those that have no programme.</summary>
    public void AddRailwaySignals(IEnumerable<string> obeyed) => RailwaySignals.UnionWith(obeyed.Except(Chosen.Keys));

    /// <summary>Reads an element of an additional file, if it is about programmes.</summary>
    public bool TryAdd(SumoElement element)
    {
        switch (element.Name)
        {
            case "tlLogic":
                if (element.Requires("id") && CheckKnown(element))
                {
                    Read(element);
                }

                return true;
            case "WAUT":
                Schedules[element.Text("id")] = WautSchedule.Read(element);
                return true;
            case "wautJunction":
                Follow(element);
                return true;
            default:
                return false;
        }
    }

    /// <summary>Whether a <c>tlLogic</c> is for a controller that is already loaded. It is a fault if not.</summary>
    public bool CheckKnown(SumoElement element)
    {
        var known = Chosen.ContainsKey(element.Text("id")) || RailwaySignals.Contains(element.Text("id"));
        if (!known)
        {
            element.Fault(
                $"The network has no controller '{element["id"]}'.", "Use the id of a <tlLogic> in the network.");
        }

        return known;
    }

    /// <summary>A <c>programID</c> that SUMO will take in a file that is loaded after all these.</summary>
    public string UnusedName()
    {
        var used = Loaded.Keys.Select(programme => programme.Name).ToHashSet();
        return Enumerable.Range(2, used.Count).Select(n => $"stagecraft-{n}").Prepend("stagecraft")
            .First(name => !used.Contains(name));
    }

    public ProgrammeStore Copy() =>
        new(begin) { Loaded = new(Loaded), Chosen = new(Chosen), RailwaySignals = RailwaySignals };

    /// <summary>
    /// Reads a <c>tlLogic</c>. One without phases sets the offset of a programme that is already loaded, or the
    /// parameters of a railway signal.
    /// </summary>
    public void Read(SumoElement element)
    {
        var (controller, name) = (element.Text("id"), element["programID"] ?? "");
        var offset = element["offset"] == "begin" ? begin : element.Time("offset") ?? 0;
        if (name == Off || element["type"] == Off)
        {
            Chosen[controller] = Off;
        }
        else if (element.All("phase").Any())
        {
            (Loaded[(controller, name)], Chosen[controller]) = (Programme.Read(element, offset), name);
        }
        else if (Loaded.TryGetValue((controller, name), out var known))
        {
            Loaded[(controller, name)] = known is null
                ? null
                : known with { Offset = offset, Place = element.Place, Actuation = known.Actuation?.With(element) };
            if (Chosen[controller] != name)
            {
                element.Ignore("offset of a programme that is not the one loaded last, unless a <WAUT> chooses it");
            }
        }
        else if (!RailwaySignals.Contains(controller))
        {
            element.Fault(
                $"This <tlLogic> has no phases, and controller '{controller}' has no programme '{name}' to shift.",
                "Give it phases, or the id and programID of a programme that is loaded before it.");
        }
    }

    /// <summary>Reads a <c>wautJunction</c>, which puts a controller under a schedule.</summary>
    private void Follow(SumoElement element)
    {
        var controller = element.Text("junctionID");
        if (!Schedules.TryGetValue(element.Text("wautID"), out var schedule))
        {
            element.Fault($"There is no <WAUT> '{element["wautID"]}'.", "Define it before it is used.");
        }
        else if (schedule.ProgrammeAt(begin) is var name
            && (name == Off || Find(controller, name, element) is not null))
        {
            Chosen[controller] = name;
            Followed.Add((controller, schedule, element));
        }
    }

    /// <summary>The programme that a schedule names; null if it is off or faulty.</summary>
    private Programme? Find(string controller, string name, SumoElement user)
    {
        if (!Loaded.TryGetValue((controller, name), out var programme) && name != Off)
        {
            user.Fault(
                $"Controller '{controller}' has no programme '{name}'.", "Load its <tlLogic> before this schedule.");
            Loaded[(controller, name)] = null; // One fault will do for all the switches to it.
        }

        return programme;
    }
}
