namespace Stagecraft.Search.Pipeline;

/// <summary>
/// How much work each round of <see cref="FlowModelSearch"/> gets, by the network's size and the effort.
/// </summary>
/// <remarks>
/// A small network can afford several finalists, each on a thread of its own. A large one has one, on which all
/// threads work together, and its sweeps become fewer as it grows.
/// </remarks>
internal sealed class SearchBudget(SearchSpace space, double effort)
{
    private readonly SearchParameters parameters = space.Parameters;
    private readonly int laneGroups = space.Network.StopLines.Count(line => line.Demand > 0);

    /// <summary>Whether all threads work on one plan.</summary>
    public bool HasOneFinalist => laneGroups > parameters.MostLaneGroupsForFinalists * Math.Sqrt(effort)
        || effort < parameters.LeastEffortForFinalists;

    /// <summary>1 if the survey tries every trial cycle, and 2 if it first tries every second one.</summary>
    public int CycleStride => HasOneFinalist ? 2 : 1;

    public RoundWorkload Survey => HasOneFinalist
        ? new() { Share = 0.28, RoughFit = (int)Math.Min(parameters.MostSurveySweeps, WorkFactor / 2) }
        : new() { Share = 0.25, FirstDescent = parameters.SurveyDescent, RareMoves = true };

    /// <summary>For the trial cycles beside the best, where the survey left them out.</summary>
    public RoundWorkload SkippedCycles => Survey with { Share = 0.12 };

    public RoundWorkload Annealing => new()
    {
        Share = 0.25,
        AnnealingSweeps = (int)(effort * FinalistSweeps),
        RareMoves = true,
        LastDescent = parameters.FinalDescent,
    };

    public RoundWorkload NearbyCycles => new() { Share = 0.25, FirstDescent = parameters.NearbyDescent };

    public RoundWorkload Finish => !HasOneFinalist ? Annealing with { Zones = true } : new()
    {
        Share = 0.6,
        FirstDescent = new(Sweeps: WorkFactor < 1 ? 0 : 1, SequencesTuned: 1),
        Zones = WorkFactor >= 1,
        AnnealingSweeps = (int)(parameters.CitySweeps * WorkFactor),
        RareMoves = WorkFactor >= 2,
        LastDescent = new(
            Sweeps: (int)Math.Clamp(WorkFactor, 1, parameters.FinalDescent.Sweeps),
            SequencesTuned: WorkFactor < 2 ? 1 : 2),
    };

    /// <summary>How many times the work of a city's controller each controller gets.</summary>
    private double WorkFactor =>
        effort * Math.Clamp(parameters.CityControllers / space.Free.Length, 1, parameters.MostWorkFactor);

    private int FinalistSweeps
    {
        get
        {
            var (visits, fewest, most) = parameters.FinalistSweeps;
            return Math.Clamp(visits / space.Free.Length, fewest, most);
        }
    }

    private double ActuationFactor => space.Network.IsActuated ? parameters.ActuatedSweepCost : 1;

    /// <summary>How many plans are annealed. A sweep costs in proportion to the lane groups and the cycle.</summary>
    public int Finalists(int? cycle) =>
        HasOneFinalist ? 1
        : laneGroups * cycle * ActuationFactor > parameters.CostlySweep * effort ? parameters.Finalists / 2
        : parameters.Finalists;
}
