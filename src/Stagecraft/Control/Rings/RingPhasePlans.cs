using Stagecraft.Networks;
using Stagecraft.Plans.Logic;

namespace Stagecraft.Plans.Rings;

/// <summary>Reads the timings of one actuated ring-barrier controller as <see cref="PhasePlan"/>s.</summary>
internal sealed class RingPhasePlans
{
    private readonly RingStructure rings;
    private readonly PhaseDefinition[] settings;

    /// <summary>For each barrier and each ring in it, its phases by their places in the plan.</summary>
    private readonly int[][][] barriers;

    private readonly bool hasRecall;

    public RingPhasePlans(RingStructure rings)
    {
        this.rings = rings;
        settings = Array.ConvertAll(rings.Phases, SettingsOf);
        barriers = Array.ConvertAll(rings.Barriers, barrier => Array.ConvertAll(barrier, PlacesInPlan));
        hasRecall = rings.Phases.Any(phase => rings.Rules.Groups[phase].Actuation?.Recall != Recall.None);

        int[] PlacesInPlan(int[] ring) => Array.ConvertAll(ring, phase => Array.IndexOf(rings.Phases, phase));
    }

    /// <summary>Null unless each phase has exactly one green.</summary>
    public PhasePlan? Of(CompactGreens timing)
    {
        var greens = new Interval[rings.Rules.Groups.Count];
        foreach (var phase in rings.Phases)
        {
            if (timing[phase] is not [var green])
            {
                return null;
            }

            greens[phase] = green;
        }

        greens = rings.InOneCycle(greens, timing.Cycle, offset: 0);
        var actuation = new RingActuation(rings, greens);
        var limits = Array.ConvertAll(rings.Phases, phase => LimitsOf(phase, greens[phase], actuation));
        var order = Array.ConvertAll(barriers, barrier => Array.ConvertAll(barrier, InRunningOrder));
        return new PhasePlan(settings, limits, order, timing.Cycle, actuation.KeepsCycle);

        int[] InRunningOrder(int[] ring)
        {
            int[] sorted = [.. ring];
            Array.Sort(Array.ConvertAll(ring, phase => limits[phase].Planned.Start), sorted);
            return sorted;
        }
    }

    /// <remarks>With gap reduction, the passage time is taken as half way to its least.</remarks>
    private PhaseDefinition SettingsOf(int phase)
    {
        var (rules, group, driven) = (rings.Rules, rings.Rules.Groups[phase], rings.DrivenBy(phase));
        var (actuation, walk) = (group.Actuation ?? new Actuation(), rings.PhaseOf(phase).Walk);
        var recallsWalk = actuation.Recall is Recall.Pedestrian or Recall.RestInWalk;
        var barred = rules.Controller.Conflicts.Where(conflict => conflict.Ending == group.Id && !conflict.Permitted);
        var alongside = rules.AllGroups - rules.SetOf(barred.Select(conflict => conflict.Starting));
        return new PhaseDefinition(driven, alongside, [.. PhaseDetectors.Of(driven, rules).Zones])
        {
            Clearance = group.Clearance,
            Passage = (actuation.Passage + (actuation.GapReduction?.MinGap ?? actuation.Passage)) / 2,
            DualEntry = actuation.DualEntry,
            CrossingTime = walk > 0 ? walk + rings.PhaseOf(phase).DontWalk : 0,
            PedestrianCalls = walk == 0 && !group.Pedestrian ? 0
                : recallsWalk ? double.PositiveInfinity
                : group.PedestrianCalls / 3600,
        };
    }

    private PhaseLimits LimitsOf(int phase, Interval green, RingActuation actuation)
    {
        var own = actuation.Of(phase);
        var endsByClock = actuation.KeepsCycle && own.FixedForceOff;
        return new PhaseLimits(green, actuation.MinGreen(phase), endsByClock ? double.PositiveInfinity : green.Length)
        {
            // With no recall at all, a controller waits for a call in its main phases.
            IsRecalled = own.Recall != Recall.None || (!hasRecall && actuation.IsMain(phase)),
            Recalled = own.Recall == Recall.Maximum ? green.Length : 0,
            EarliestEnd = actuation.IsCoordinated(phase) ? green.End : double.NegativeInfinity,
            LatestEnd = actuation.KeepsCycle ? green.End : double.PositiveInfinity,
        };
    }
}
