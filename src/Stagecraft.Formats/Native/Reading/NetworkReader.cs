using Stagecraft.Formats.Native.Syntax;
using Stagecraft.Networks;

namespace Stagecraft.Formats.Native.Reading;

/// <summary>
/// Reads the streets and counts of a native file. What cannot be read is logged, and something stands in for it.
/// </summary>
internal sealed class NetworkReader(KnownIds known)
{
    private readonly List<Controller> controllers = [];

    public Network Read(MappingReader top)
    {
        var listed = top["junctions"].Required(
            "List the junctions. If this file is a plan, give it as the plan for a network.");
        var junctions = listed.Sections(AllowedKeys.Junction).ConvertAll(ReadJunction);
        controllers.AddRange(top["controllers"].Sections(AllowedKeys.Controller)
            .Select(section => ControllerReader.Read(section, null, known)));
        return top.Gives(new Network
        {
            Name = top["name"].Text(),
            LeftHand = top["leftHand"].Flag() ?? NativeDefaults.Network.LeftHand,
            Units = top["units"].OneOf<Units>() ?? NativeDefaults.Network.Units,
            Period = top["period"].Number() ?? NativeDefaults.Network.Period,
            Dispersion = top["dispersion"].Number() ?? NativeDefaults.Network.Dispersion,
            Calibration = top["calibration"].OneOf<Calibration>() ?? NativeDefaults.Network.Calibration,
            Trips = top["trips"].Number(),
            Junctions = [.. junctions],
            Controllers = [.. controllers],
        });
    }

    private Junction ReadJunction(MappingReader section)
    {
        var id = section["id"].Required().Text() ?? "";
        var controller = ControllerOf(section["controller"], id);
        var approaches = section["approaches"].Sections(AllowedKeys.Approach);
        return section.Gives(new Junction(id)
        {
            Name = section["name"].Text(),
            Position = section["position"].Point(),
            Controller = controller,
            Approaches = [.. approaches.Select(approach => ReadApproach(approach, controller))],
        });
    }

    /// <summary>The id of a junction's controller, which is either described in place or named.</summary>
    private string? ControllerOf(FieldReader field, string junction)
    {
        if (field.Node is not MapNode)
        {
            return field.Text() is { } name ? known.Controller(name) : null;
        }

        controllers.Add(ControllerReader.Read(field.Section(AllowedKeys.Controller), junction, known));
        return controllers[^1].Id;
    }

    private Approach ReadApproach(MappingReader section, string? controller)
    {
        var id = section["id"].Required().Text() ?? $"line {section.Line}";
        var laneGroups = ReadLaneGroups(section, id, controller);
        if (section["crossing"] is { IsGiven: true } crossing)
        {
            laneGroups.Add(ReadCrossing(crossing, id, controller));
        }

        return section.Gives(new Approach(id)
        {
            Name = section["name"].Text(),
            Length = section["length"].Number() ?? NativeDefaults.Approach.Length,
            Speed = section["speed"].Speed() ?? NativeDefaults.Approach.Speed,
            SpeedLimit = section["speedLimit"].Speed(),
            Shape = [.. section["shape"].Items().Select(point => point.Point() ?? default)],
            LaneGroups = [.. laneGroups],
        });
    }

    private List<LaneGroup> ReadLaneGroups(MappingReader approach, string approachId, string? controller)
    {
        // A movement's default id depends on the turns of all the others in its approach.
        var sections = approach["laneGroups"].Sections(AllowedKeys.LaneGroup)
            .ConvertAll(lanes => lanes.Inheriting("signals", approach));
        var movements = sections.ConvertAll(lanes => lanes["movements"].Required().Sections(AllowedKeys.Movement)
            .ConvertAll(movement => movement.Inheriting("signals", lanes)));
        var ids = NativeDefaults.MovementIds(approachId, [.. movements.SelectMany(inLanes => inLanes).Select(TurnOf)]);
        return
        [
            .. sections.Select((lanes, place) => ReadLaneGroup(
                lanes,
                NativeDefaults.LaneGroupId(approachId, place),
                controller,
                [.. movements[place].Select(movement => ReadMovement(movement, ids.Dequeue(), controller))])),
        ];
    }

    private LaneGroup ReadLaneGroup(
        MappingReader section, string defaultId, string? controller, ValueList<Movement> movements) =>
        section.Gives(new LaneGroup(section["id"].Text() ?? defaultId)
        {
            Lanes = section["lanes"].Whole() ?? NativeDefaults.LaneGroup.Lanes,
            SaturationFlow = section["saturationFlow"].Number() ?? NativeDefaults.LaneGroup.SaturationFlow,
            Storage = section["storage"].Number(),
            StartLoss = section["startLoss"].Number() ?? NativeDefaults.LaneGroup.StartLoss,
            EndGain = section["endGain"].Number() ?? NativeDefaults.LaneGroup.EndGain,
            Movements = movements,
            Detectors =
                [.. section["detectors"].Sections(AllowedKeys.Detector).Select(one => ReadDetector(one, controller))],
            Pattern = [.. section["pattern"].Numbers()],
            Feeds = section["feeds"].IsGiven ? [.. section["feeds"].Sections(AllowedKeys.Feed).Select(ReadFeed)] : null,
        });

    private static Turn TurnOf(MappingReader movement) => movement["turn"].Turn() ?? NativeDefaults.Movement.Turn;

    private Movement ReadMovement(MappingReader section, string defaultId, string? controller)
    {
        var turn = TurnOf(section);
        if (controller is not null)
        {
            // A forgotten signal would otherwise be a movement that never stops.
            section["signals"].Required("Name its signal group, or write 'signals: []' if it passes no signal.");
        }

        if (turn == Turn.Crossing && section["share"].IsGiven)
        {
            section["share"].Fail("A crossing has no share.", "Give its signal group a pedestrianFlow instead.");
        }

        return section.Gives(new Movement(section["id"].Text() ?? defaultId)
        {
            Turn = turn,
            Flow = section["flow"].Number() ?? (turn == Turn.Crossing ? 0 : double.NaN),
            Occupancy = section["occupancy"].Number() ?? NativeDefaults.Movement.Occupancy,
            Exit = section["exit"].Text() is { } exit ? known.Approach(exit) : null,
            Signals = SignalsIn(section["signals"], controller),
            GivesWayTo = MovementsIn(section["givesWayTo"]),
            GivesWayOnRed = section["givesWayOnRed"].IsGiven ? MovementsIn(section["givesWayOnRed"]) : null,
            WaitingPlaces = section["waitingPlaces"].Number() ?? NativeDefaults.Movement.WaitingPlaces,
            CriticalGap = section["criticalGap"].Number() ?? NativeDefaults.Movement.CriticalGap,
            FollowUpTime = section["followUpTime"].Number(),
            ConflictingFlows =
                [.. section["conflictingFlows"].Sections(AllowedKeys.ConflictingFlow).Select(ReadConflicting)],
            YieldSign = section["yieldSign"].Flag() ?? NativeDefaults.Movement.YieldSign,
            PermittedSaturationFlow = section["permittedSaturationFlow"].Number(),
            ProtectedSignals = SignalsIn(section["protectedSignals"], controller),
            ClearTime = section["clearTime"].Number() ?? NativeDefaults.Movement.ClearTime,
        });
    }

    private LaneGroup ReadCrossing(FieldReader signals, string approach, string? controller)
    {
        var (id, log) = (NativeDefaults.TurnId(approach, Turn.Crossing), signals.Owner.Log);
        var walk = new Movement(id) { Turn = Turn.Crossing, Signals = SignalsIn(signals, controller) };
        return log.Place(new LaneGroup(id) { Movements = [log.Place(walk, signals.Line)] }, signals.Line);
    }

    private ValueList<string> SignalsIn(FieldReader field, string? controller) =>
        [.. field.Texts().Select(name => known.Group(controller, name))];

    private ValueList<string> MovementsIn(FieldReader field) =>
        [.. field.Texts().SelectMany(known.Movements).Distinct()];

    private Detector ReadDetector(MappingReader section, string? controller) => section.Gives(new Detector(
        section["distance"].Number() ?? 0,
        section["length"].Required().Number() ?? 0,
        SignalsIn(section["groups"].Required().AtLeastOne("group"), controller)));

    private ConflictingFlow ReadConflicting(MappingReader section) => section.Gives(new ConflictingFlow(
        known.Movement(section["movement"].Required().Text() ?? ""), section["weight"].Number() ?? 1));

    private Feed ReadFeed(MappingReader section) => section.Gives(new Feed(
        known.Movement(section["movement"].Required().Text() ?? ""),
        section["flow"].Required().Number() ?? double.NaN,
        section["travelTime"].Required().Number() ?? double.NaN));
}
