using Stagecraft.Flow;
using Stagecraft.Plans;

namespace Stagecraft.Search;

/// <summary>The paper's capacity constraint: no lane group at a signal may be more saturated than a limit.</summary>
/// <remarks>
/// A search is steered by a penalty on <see cref="SaturationFormula"/>, which needs no flow model. The model
/// decides, and where it finds the limit broken, the formula is corrected to it for another search.
/// </remarks>
internal sealed class SaturationLimit
{
    private const double Rounding = 1e-9;

    private readonly FlowNetwork network;
    private readonly SearchParameters parameters;
    private readonly double most;
    private readonly StopLine[][] lines;

    /// <summary>For each stop line, the model's saturation over the formula's; 0 while that is unknown.</summary>
    private readonly double[] corrections;

    public SaturationLimit(SearchSpace space, double most)
    {
        (network, parameters, this.most) = (space.Network, space.Parameters, most);
        var controllers = Enumerable.Range(0, network.ControllerCount);
        lines = [.. controllers.Select(controller => SaturationFormula.LinesOf(network, controller))];
        corrections = Array.ConvertAll(network.StopLines, line => line.CanBlock ? 0.0 : 1);
    }

    public double Penalty(int controller, CompactGreens greens)
    {
        var excess = 0.0;
        foreach (var line in lines[controller])
        {
            excess = Math.Max(excess, corrections[line.Index] * SaturationFormula.Of(network, line, greens) - most);
        }

        return excess > Rounding ? parameters.SaturationBreachCost + parameters.SaturationExcessCost * excess : 0;
    }

    /// <summary>The lane group that is furthest over the limit; null if none is over.</summary>
    public LaneGroupMeasures? WorstBreach(Evaluation evaluation) => lines
        .SelectMany(own => own, (_, line) => evaluation.LaneGroups[line.Index])
        .Where(laneGroup => laneGroup.Saturation > most + Rounding)
        .MaxBy(laneGroup => laneGroup.Saturation);

    /// <summary>Names the controller and the constraint, and says what would help; null if the limit is met.</summary>
    public string? Explain(Evaluation evaluation, SearchSpace space)
    {
        if (WorstBreach(evaluation) is not { } breach)
        {
            return null;
        }

        var choices = space.Choices.First(each => each.Rules.Controller.Id == breach.Controller);
        var least = Math.Ceiling(breach.Saturation * 1000) / 1000;
        var remedy = choices.IsLocked ? "Unlock it and let its splits vary"
            : !choices.May(Vary.Splits) ? "Let its splits vary"
            : choices.May(Vary.Stages) ? "Allow a longer cycle, search more thoroughly"
            : "Allow a longer cycle or other stages";
        return $"Controller '{breach.Controller}' does not meet the capacity constraint, which limits saturation to "
            + $"{most}. The least found is {least}, in lane group '{breach.Id}'. "
            + $"{remedy}, or raise the limit to {least}.";
    }

    /// <summary>
    /// Corrects the formula to the model's figures. Corrections only grow, so searches cannot repeat.
    /// </summary>
    /// <returns>Whether the formula had missed a breach, so that another search might do better.</returns>
    public bool Correct(CompactGreens[] plan, Evaluation evaluation)
    {
        var missed = false;
        foreach (var line in lines.SelectMany(own => own))
        {
            var formula = SaturationFormula.Of(network, line, plan[line.Controller]);
            var rated = evaluation.LaneGroups[line.Index];
            var model = rated.Saturation - rated.FromNeighbour;
            missed |= model > most + Rounding && model > corrections[line.Index] * formula * (1 + 1e-6);
            corrections[line.Index] = Math.Max(corrections[line.Index], model / formula);
        }

        return missed;
    }
}
