using Stagecraft.Editing;
using Stagecraft.Maps;
using Stagecraft.Networks;
using Stagecraft.Workflows;

namespace Stagecraft.Workbench.Building;

/// <summary>A network as a person builds it from templates.</summary>
/// <remarks>Each change throws an <see cref="EditException"/> if it cannot be made.</remarks>
internal sealed record Blueprint(string? Name, bool LeftHand, ValueList<JunctionDesign> Junctions)
{
    private const int MostJunctions = 200, MostLanes = 6;

    /// <summary>Metres.</summary>
    private const double Closest = 40, Furthest = 100_000, UsualBay = 40;

    /// <summary>Degrees by which a street may leave its arm's bearing.</summary>
    private const double MostSkew = 50;

    public Turn FarTurn => LeftHand ? Turn.Right : Turn.Left;

    public bool HasTwoWayStreets => Junctions.All(junction => junction.Arms.All(
        arm => arm.JoinedTo is null || this[arm.JoinedTo].Arms.Any(back => back.JoinedTo == junction.Id)));

    public JunctionDesign this[string id] => Junctions.FirstOrDefault(junction => junction.Id == id)
        ?? throw new EditException($"There is no junction '{id}'.");

    /// <summary>The new junction comes last.</summary>
    public Blueprint WithNew(JunctionTemplate template, Point position)
    {
        Require(Junctions.Count < MostJunctions, $"At most {MostJunctions} junctions can be built here.");
        var id = Enumerable.InfiniteSequence(1, 1).Select(number => $"J{number}")
            .First(unused => Junctions.All(junction => junction.Id != unused));
        var missing = template.Stem?.After(Turn.Through);
        var arms =
            from side in (ArmSide[])[ArmSide.West, ArmSide.East, ArmSide.North, ArmSide.South]
            where side != missing
            select new ArmDesign
            {
                Side = side,
                Bay = template.Bays && side.After(FarTurn) != missing ? UsualBay : 0,
                Crossing = template.Crossings ? 0 : null,
            };
        var design = new JunctionDesign(id, position, [.. arms]);
        design = design with { Conflicts = new SignalDesign(design, FarTurn).Proposed() };
        return Checked(this with { Junctions = [.. Junctions, design] });
    }

    /// <summary>Takes a junction's name, position, lanes and flows. New geometry needs a new confirmation.</summary>
    public Blueprint WithChanged(string id, string? name, Point position, IEnumerable<ArmDesign> arms)
    {
        Require(
            name?.Contains(Input.UnconfirmedMark) != true,
            $"In a file, '{Input.UnconfirmedMark}' marks a junction to confirm. Leave it out of the name.");
        var old = this[id];
        var changed = arms.Aggregate(
            old with { Name = name, Position = position },
            (junction, arm) => junction.WithArm(arm with { JoinedTo = old.ArmAt(arm.Side)?.JoinedTo }));
        var sound = With(changed);
        return changed.Geometry == old.Geometry ? sound : sound.With(Reproposed(changed, TypedIntergreens(old)));
    }

    public Blueprint Without(string id)
    {
        var separated = this[id].Arms.Select(arm => arm.JoinedTo).OfType<string>()
            .Aggregate(this, (blueprint, other) => blueprint.WithoutStreet(id, other));
        return separated with { Junctions = [.. separated.Junctions.Where(junction => junction.Id != id)] };
    }

    /// <summary>Runs a street between the arms of two junctions that face each other.</summary>
    public Blueprint WithStreet(string one, string other)
    {
        Require(one != other, "Choose two different junctions.");
        Require(this[one].Arms.All(arm => arm.JoinedTo != other), $"'{one}' and '{other}' are already joined.");
        return With(JoinedTowards(this[one], this[other]), JoinedTowards(this[other], this[one]));

        static JunctionDesign JoinedTowards(JunctionDesign start, JunctionDesign end)
        {
            var free = start.Arms.Where(arm => arm.JoinedTo is null && AngleTo(start, arm, end) <= MostSkew);
            return free.MinBy(arm => AngleTo(start, arm, end)) is { } facing
                ? start.WithArm(facing with { JoinedTo = end.Id })
                : throw new EditException($"Junction '{start.Id}' has no free arm that faces '{end.Id}'.");
        }
    }

    public Blueprint WithoutStreet(string one, string other)
    {
        return With(Leaving(this[one], other), Leaving(this[other], one));

        static JunctionDesign Leaving(JunctionDesign start, string end) => start with
        {
            Arms = [.. start.Arms.Select(arm => arm.JoinedTo == end ? arm with { JoinedTo = null } : arm)],
        };
    }

    /// <summary>Each bay passes to the other turn, and every conflict is proposed anew.</summary>
    public Blueprint WithSideOfRoad(bool leftHand)
    {
        var mirrored = this with { LeftHand = leftHand };
        return leftHand == LeftHand ? this : mirrored with { Junctions = [.. Junctions.Select(Mirrored)] };

        JunctionDesign Mirrored(JunctionDesign junction) =>
            mirrored.Reproposed(junction.WithBaysFor(mirrored.FarTurn), TypedIntergreens(junction));
    }

    public Blueprint WithIntergreen(string id, string ending, string starting, double seconds)
    {
        var yellow = new SignalDesign(this[id], FarTurn).Groups.FirstOrDefault(group => group.Id == ending)?.Yellow;
        Require(seconds >= yellow, $"An intergreen includes the yellow, which lasts {yellow} s.");
        var conflicts = this[id].Conflicts.Select(conflict =>
            (conflict.Ending, conflict.Starting) == (ending, starting)
                ? conflict with { Intergreen = seconds }
                : conflict);
        return With(this[id] with { Conflicts = [.. conflicts], IsConfirmed = false });
    }

    public Blueprint Confirmed(string id) => With(this[id] with { IsConfirmed = true });

    /// <summary>The conflicts of a junction whose intergreens are not the proposed ones.</summary>
    public IEnumerable<Conflict> TypedIntergreens(JunctionDesign junction) =>
        junction.Conflicts.Except(new SignalDesign(junction, FarTurn).Proposed());

    /// <summary>For a blueprint from a file, which need not have come about by the changes above.</summary>
    public Blueprint Validated()
    {
        foreach (var junction in Junctions)
        {
            var sides = junction.Arms.Select(arm => arm.Side).Distinct().Count();
            Require(
                sides >= 3 && sides == junction.Arms.Count,
                $"Junction '{junction.Id}' needs three or four arms, each on a side of its own.");
        }

        Require(HasTwoWayStreets, "A street is joined at only one of its ends.");
        return Checked(this);
    }

    private static double AngleTo(JunctionDesign from, ArmDesign arm, JunctionDesign to) =>
        PlaneGeometry.AngleBetween(arm.Side.Bearing(), from.Position.BearingTo(to.Position));

    private static void Require(bool holds, string otherwise)
    {
        if (!holds)
        {
            throw new EditException(otherwise);
        }
    }

    private static Blueprint Checked(Blueprint blueprint)
    {
        foreach (var (place, junction) in blueprint.Junctions.Index())
        {
            Require(junction.Position.DistanceTo(default) <= Furthest, "A junction must lie within 100 km of 0, 0.");
            Require(
                blueprint.Junctions.Take(place).All(other => other.Position.DistanceTo(junction.Position) >= Closest),
                $"Junctions must lie at least {Closest} m apart.");
            junction.Arms.ToList().ForEach(arm => blueprint.Check(junction, arm));
        }

        return blueprint;
    }

    /// <summary>An intergreen that the engineer has typed stays, unless the new geometry asks for more.</summary>
    private JunctionDesign Reproposed(JunctionDesign changed, IEnumerable<Conflict> typedIntergreens)
    {
        var typed = typedIntergreens
            .ToDictionary(conflict => (conflict.Ending, conflict.Starting), conflict => conflict.Intergreen);
        var conflicts = new SignalDesign(changed, FarTurn).Proposed().Select(conflict => conflict with
        {
            Intergreen = Math.Max(conflict.Intergreen, typed.GetValueOrDefault((conflict.Ending, conflict.Starting))),
        });
        return changed with { Conflicts = [.. conflicts], IsConfirmed = false };
    }

    private void Check(JunctionDesign junction, ArmDesign arm)
    {
        var (name, turns) = ($"The arm '{junction.ApproachId(arm.Side)}'", junction.TurnsFrom(arm.Side).ToList());
        Require(arm.Lanes is >= 1 and <= MostLanes, $"{name} needs from 1 to {MostLanes} lanes.");
        Require(arm.Speed is >= 10 and <= 100, $"{name} needs a speed from 10 to 100 km/h.");
        Require(arm.Bay >= 0, $"{name} needs a bay of 0 m or more.");
        Require(
            arm.Bay == 0 || turns.Contains(FarTurn), $"{name} has no turn across the oncoming flow. Set its bay to 0.");
        Require(arm.Bay > 0 || arm.BaySignal == BaySignal.Gaps, $"{name} needs a bay for an arrow.");
        Require(
            arm.JoinedTo is null || AngleTo(junction, arm, this[arm.JoinedTo]) <= MostSkew,
            $"{name} would no longer face '{arm.JoinedTo}'. Remove that street first.");
    }

    private Blueprint With(params JunctionDesign[] changed) => Checked(this with
    {
        Junctions = [.. Junctions.Select(junction => Array.Find(changed, each => each.Id == junction.Id) ?? junction)],
    });
}
