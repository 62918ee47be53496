using Stagecraft.Formats.Native.Syntax;
using Stagecraft.Networks;

namespace Stagecraft.Formats.Native.Reading;

/// <summary>Reads a controller's signal groups and conflicts.</summary>
internal static class ControllerReader
{
    private static int MostConflicts => Limits.GroupsInController * Limits.GroupsInController;

    /// <summary>A controller that is described in its junction has that junction's id by default.</summary>
    public static Controller Read(MappingReader section, string? junction, KnownIds known)
    {
        var id = (junction is null ? section["id"].Required() : section["id"]).Text() ?? junction ?? "";

        // Lists multiply, so a few lines could otherwise stand for millions of conflicts.
        var conflicts = section["conflicts"].Sections(AllowedKeys.Conflict)
            .SelectMany(conflict => ReadConflicts(conflict, name => known.Group(id, name)))
            .Take(MostConflicts + 1).ToList();
        if (conflicts.Count > MostConflicts)
        {
            section["conflicts"].Fail(
                $"Controller '{id}' has more than {MostConflicts} conflicts.", "List each pair of groups once.");
            conflicts.Clear();
        }

        // An id may hold a comma, but a controller's only group is far more likely to be a list without brackets.
        if (section["groups"].Node is TextNode { Text: var listed } && listed.Contains(',', StringComparison.Ordinal))
        {
            section["groups"].Fail(
                $"'groups' names one group, {FieldReader.Quote(listed)}.", "Put a list in brackets, as in [A, B].");
        }

        ValueList<SignalGroup> groups = [.. section["groups"].Required().Items().Select(ReadGroup)];
        var ofRings = groups.Count <= Limits.GroupsInController ? RingConflicts.Among(groups) : [];
        var controller = section.Gives(new Controller(id)
        {
            Control = section["control"].OneOf<ControlType>() ?? default,
            Locked = section["locked"].Flag() ?? false,
            KeepsOffset = section["keepsOffset"].Flag() ?? false,
            Reference = section["reference"].IsGiven
                ? ReadReference(section["reference"].Section(AllowedKeys.Reference))
                : null,
            Groups = groups,
            Conflicts = [.. ofRings.Select(section.Gives), .. conflicts],
        });
        WarnOfLikelyMistakes(controller, section);
        return controller;
    }

    private static SignalGroup ReadGroup(FieldReader item)
    {
        if (item.Node is TextNode id)
        {
            return item.Owner.Log.Place(new SignalGroup(id.Text), item.Line);
        }

        var section = item.Section(AllowedKeys.SignalGroup);
        var usual = NativeDefaults.SignalGroup(pedestrian: section["pedestrian"].Flag() ?? false);
        return section.Gives(usual with
        {
            Id = section["id"].Required().Text() ?? "",
            PedestrianFlow = section["pedestrianFlow"].Number() ?? usual.PedestrianFlow,
            MinGreen = section["minGreen"].Number() ?? usual.MinGreen,
            ControllerMinGreen = section["controllerMinGreen"].Number(),
            Yellow = section["yellow"].Number() ?? usual.Yellow,
            RedYellow = section["redYellow"].Number() ?? usual.RedYellow,
            Phase = section["phase"].IsGiven ? ReadPhase(section["phase"].Section(AllowedKeys.Phase)) : null,
            Parents = [.. section["parents"].Texts()],
            PedestrianCalls = section["pedestrianCalls"].Number() ?? 0,
            Actuation = section["actuation"].IsGiven
                ? ReadActuation(section["actuation"].Section(AllowedKeys.Actuation))
                : null,
        });
    }

    private static Actuation ReadActuation(MappingReader section) => section.Gives(new Actuation
    {
        Passage = section["passage"].Number() ?? new Actuation().Passage,
        GapReduction = section["gapReduction"].IsGiven
            ? ReadGapReduction(section["gapReduction"].Section(AllowedKeys.GapReduction))
            : null,
        Recall = section["recall"].OneOf<Recall>() ?? Recall.None,
        DualEntry = section["dualEntry"].Flag() ?? false,
        FixedForceOff = section["fixedForceOff"].Flag() ?? false,
    });

    private static GapReduction ReadGapReduction(MappingReader section) => section.Gives(new GapReduction(
        section["timeBefore"].Number() ?? 0,
        section["timeToReduce"].Number() ?? 0,
        section["minGap"].Required().Number() ?? 0));

    private static RingPhase ReadPhase(MappingReader section) =>
        new(section["barrier"].Required().Whole() ?? 1, section["ring"].Required().Whole() ?? 1)
        {
            AllRed = section["allRed"].Number() ?? 0,
            Walk = section["walk"].Number() ?? 0,
            DontWalk = section["dontWalk"].Number() ?? 0,
        };

    private static OffsetReference ReadReference(MappingReader section) =>
        new([.. section["phases"].Required().Texts()], section["point"].OneOf<ReferencePoint>() ?? default);

    private static IEnumerable<Conflict> ReadConflicts(MappingReader section, Func<string, string> groupId)
    {
        var intergreen = section["intergreen"].Required().Number() ?? double.NaN;
        var reverse = section["reverse"].Number() ?? intergreen;
        var permitted = section["permitted"].Flag() ?? false;
        var oneWay = section["from"].IsGiven || section["to"].IsGiven;
        foreach (var (first, second) in oneWay ? OneWayPairs(section) : TwoWayPairs(section))
        {
            yield return section.Gives(
                new Conflict(groupId(first), groupId(second), intergreen) { Permitted = permitted });
            if (!oneWay)
            {
                yield return section.Gives(
                    new Conflict(groupId(second), groupId(first), reverse) { Permitted = permitted });
            }
        }
    }

    private static IEnumerable<(string, string)> OneWayPairs(MappingReader section)
    {
        FieldReader[] twoWayOnly = [section["between"], section["and"], section["reverse"]];
        foreach (var misplaced in twoWayOnly.Where(field => field.IsGiven))
        {
            misplaced.Fail(
                $"'{misplaced.Key}' does not go with 'from' and 'to'.",
                "Use 'between' and 'and' for both directions at once.");
        }

        return EachWithEach(section["from"], section["to"]);
    }

    private static IEnumerable<(string, string)> TwoWayPairs(MappingReader section)
    {
        const string remedy = "Write 'between: [A, B]', or 'between: A' with 'and: [B, C]'.";
        var between = section["between"].Required(remedy);
        if (section["and"].IsGiven)
        {
            return EachWithEach(between, section["and"]);
        }

        var groups = between.Texts().ToList();
        if (groups.Count < 2 && !section.HasFailed("between"))
        {
            between.Fail("A conflict needs two groups.", remedy);
        }

        return groups.SelectMany((first, place) => groups.Skip(place + 1).Select(second => (first, second)));
    }

    private static IEnumerable<(string, string)> EachWithEach(FieldReader firsts, FieldReader seconds)
    {
        var (left, right) = (GroupsIn(firsts), GroupsIn(seconds));
        return left.SelectMany(first => right.Select(second => (first, second)));
    }

    private static List<string> GroupsIn(FieldReader field) => [.. field.Required().AtLeastOne("group").Texts()];

    /// <summary>These are allowed, but more often they are mistakes that would make an unsafe plan look safe.</summary>
    private static void WarnOfLikelyMistakes(Controller controller, MappingReader section)
    {
        if (controller.Groups.Count > 1 && !controller.HasRings && !section["conflicts"].IsGiven)
        {
            section.Log.Warn(
                $"Controller '{controller.Id}' lists no conflicts, so all its groups may have green together.");
        }

        var groups = controller.Groups.ToLookup(group => group.Id);
        var brief = controller.Conflicts.FirstOrDefault(conflict =>
            !conflict.Permitted && groups[conflict.Ending].Any(group => conflict.Intergreen < group.Yellow));
        if (brief is not null)
        {
            section.Log.Warn(
                $"At controller '{controller.Id}' the intergreen from '{brief.Ending}' to '{brief.Starting}' " +
                "is shorter than the yellow, although an intergreen includes the yellow.");
        }
    }
}
