namespace Stagecraft.Maps;

/// <summary>
/// Finds the bearings that a junction's arms lack, by a beam search for the best fit to its constraints.
/// </summary>
internal static class ArmBearingSearch
{
    private const int Beam = 48;
    private const double West = 180;

    /// <summary>Degrees from the first arm. Square ones come first, and so win a tie.</summary>
    private static readonly double[] Spokes = [0, 180, -90, 90, -45, 135, 45, -135];

    /// <summary>The bearing of every arm, from the junction outwards.</summary>
    public static IEnumerable<(JunctionArm Arm, double Bearing)> Complete(
        IEnumerable<(JunctionArm Arm, double? Bearing)> given, AngleConstraints constraints)
    {
        var (arms, known) = (new List<JunctionArm>(), new List<double>());
        foreach (var (arm, bearing) in given.OrderBy(one => one.Bearing is null))
        {
            arms.Add(arm);
            known.AddRange(bearing is null ? [] : [bearing.Value]);
        }

        List<double> choices = [.. Spokes.Select(spoke => known.FirstOrDefault(West) + spoke).Union(known)];
        List<(double[] Bearings, double Cost)> best = [([.. known], 0)];
        foreach (var (placed, arm) in arms.Index().Skip(known.Count))
        {
            var ties = arms[..placed].ConvertAll(other => Tie(constraints, other, arm));
            var longer =
                from partial in best
                from choice in choices
                let cost = partial.Cost + ties.Zip(partial.Bearings, (tie, other) => tie(choice - other)).Sum()
                orderby Math.Round(cost, 6)
                select ((double[])[.. partial.Bearings, choice], cost);
            best = [.. longer.Take(placed == 0 ? 1 : Beam)];
        }

        return arms.Zip(best[0].Bearings);
    }

    /// <summary>The cost of each angle from one arm to another.</summary>
    private static Func<double, double> Tie(AngleConstraints constraints, JunctionArm one, JunctionArm other)
    {
        AngleConstraint[] both =
            [.. constraints.From(one, other), .. constraints.From(other, one)
                .Select(constraint => constraint with { Angle = -constraint.Angle })];
        return angle => both.Sum(constraint => constraint.CostAt(angle));
    }
}
