using Stagecraft.Networks;

namespace Stagecraft.Maps;

/// <summary>Finds the arms by which traffic leaves the network, which the network itself does not name.</summary>
internal static class ExitArms
{
    /// <summary>Degrees by which an arm may lie off the square and still take a turn.</summary>
    private const double Skew = 55;

    /// <summary>The least degrees between two ways out.</summary>
    private const double Apart = 15;

    /// <summary>Degrees off the square to try for a new arm.</summary>
    private static readonly double[] Shifts = [0, -30, 30, -60, 60, -15, 15, -45, 45, -75, 75];

    /// <summary>The bearing of each outlet of a junction, with the movements that take it.</summary>
    public static ILookup<double, Movement> Of(Junction junction, MappedApproaches streets, StreetMap map)
    {
        var inbound = streets.Into(junction).Select(street => map.BearingOf(JunctionArm.AtEndOf(street))).ToList();
        var onward =
            streets.OutOf(junction).Select(street => map.BearingOf(new JunctionArm(street, junction.Id, false)));
        var leaving = new List<(double Bearing, Movement Movement)>();
        foreach (var (street, own) in streets.Into(junction).Zip(inbound))
        {
            var taken = onward.ToList();
            var turns = street.Movements.Where(movement => movement.Exit is null)
                .OrderBy(movement => movement.Turn).GroupBy(movement => (movement.Turn, movement.Signals));
            foreach (var turn in turns)
            {
                List<double> barred = turn.Key.Turn == Turn.UTurn ? taken : [.. taken, own];
                var arms = inbound.Concat(leaving.Select(outlet => outlet.Bearing));
                var bearing = Choose(own + PlaneGeometry.TurnAngle(turn.Key.Turn), arms, barred);
                taken.Add(bearing);
                leaving.AddRange(turn.Select(movement => (bearing, movement)));
            }
        }

        return leaving.ToLookup(outlet => outlet.Bearing, outlet => outlet.Movement);
    }

    private static double Choose(double square, IEnumerable<double> arms, List<double> barred) => arms
        .Where(arm => PlaneGeometry.AngleBetween(arm, square) <= Skew)
        .OrderBy(arm => PlaneGeometry.AngleBetween(arm, square))
        .Concat(Shifts.Select(shift => square + shift))
        .FirstOrDefault(
            bearing => barred.TrueForAll(other => PlaneGeometry.AngleBetween(bearing, other) >= Apart), square);
}
