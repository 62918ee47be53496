using Stagecraft.Networks;

namespace Stagecraft.Maps;

/// <summary>What a junction's turns, priorities and signals tell about the angle from one arm to another.</summary>
internal sealed class AngleConstraints(MappedApproaches streets, Junction junction)
{
    private const double Overlap = 20;

    public IEnumerable<AngleConstraint> From(JunctionArm one, JunctionArm other) => (one.Inbound, other.Inbound) switch
    {
        (true, true) => BetweenApproaches(one.Street, other.Street),
        (true, false) => ToExit(one, other),
        (false, false) => [AngleConstraint.Avoid(0, Overlap)],
        _ => [],
    };

    private static IEnumerable<AngleConstraint> ToExit(JunctionArm approach, JunctionArm exit)
    {
        var isTwoWay = approach.Neighbour is not null && approach.Neighbour == exit.Neighbour;
        yield return isTwoWay ? AngleConstraint.Seek(0, 16) : AngleConstraint.Avoid(0, 1);
        foreach (var movement in approach.Street.Movements.DistinctBy(movement => (movement.Turn, movement.Exit)))
        {
            var sweep = PlaneGeometry.TurnAngle(movement.Turn);
            yield return movement.Exit == exit.Street.Id
                ? AngleConstraint.Seek(sweep, 4)
                : AngleConstraint.Avoid(sweep, 2);
        }
    }

    private IEnumerable<AngleConstraint> BetweenApproaches(MappedApproach one, MappedApproach other)
    {
        yield return AngleConstraint.Avoid(0, Overlap);

        // Most streets are two-way, so a turn tends to lead to where another approach comes from.
        foreach (var turn in one.Movements.Select(movement => movement.Turn).Distinct())
        {
            yield return AngleConstraint.Avoid(PlaneGeometry.TurnAngle(turn), -0.5);
        }

        if (Through(one) is { } ahead && Through(other) is { } otherAhead)
        {
            yield return Cross(ahead, otherAhead) ? AngleConstraint.Avoid(180, 0.5) : AngleConstraint.Seek(180, 1);
        }

        foreach (var movement in one.Movements)
        {
            var foes = streets.VehicleMovements(movement.GivesWayTo).Select(foe => foe.Place.Approach.Id).Distinct();
            if (movement.Turn == streets.FarTurn && foes.SequenceEqual([other.Id]))
            {
                yield return AngleConstraint.Seek(180, 2);
            }

            if (movement.Turn == streets.NearTurn && Through(other) is { } merging
                && movement.GivesWayTo.Concat(movement.GivesWayOnRed ?? []).Contains(merging.Id))
            {
                yield return AngleConstraint.Seek(PlaneGeometry.TurnAngle(streets.FarTurn), 1);
            }
        }
    }

    private static Movement? Through(MappedApproach street) =>
        street.Movements.FirstOrDefault(movement => movement.Turn == Turn.Through);

    private bool Cross(Movement one, Movement other)
    {
        var conflicts = junction.Controller is { } id ? streets.Index.FindController(id)!.Conflicts : [];
        return one.GivesWayTo.Contains(other.Id) || other.GivesWayTo.Contains(one.Id)
            || conflicts.Any(pair => one.Signals.Contains(pair.Ending) && other.Signals.Contains(pair.Starting));
    }
}

/// <summary>A reason for or against some angle between two arms.</summary>
/// <param name="Angle">Degrees, anticlockwise.</param>
/// <param name="Weight">The cost of missing it by a right angle, or of being close to it.</param>
/// <param name="IsSought">Whether missing it costs.</param>
internal readonly record struct AngleConstraint(double Angle, double Weight, bool IsSought)
{
    private const double Close = 30;

    public static AngleConstraint Seek(double angle, double weight) => new(angle, weight, IsSought: true);

    public static AngleConstraint Avoid(double angle, double weight) => new(angle, weight, IsSought: false);

    public double CostAt(double angle)
    {
        var gap = PlaneGeometry.AngleBetween(angle, Angle);
        return IsSought ? Weight * gap * gap / (90 * 90) : gap < Close ? Weight : 0;
    }
}
