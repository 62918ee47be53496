using Stagecraft.Plans.Choices;

namespace Stagecraft.Search.Moves;

/// <summary>One way in which the default search changes a plan. <see cref="MoveList"/> has them all.</summary>
/// <remarks>
/// Each kind of sweep calls one method. A move overrides those of the sweeps that it takes part in, and returns the
/// controller's new setting, or the one that it was given. All threads share it, so it keeps no state.
/// </remarks>
internal abstract class Move
{
    /// <summary>In the one cheap sweep that fits a plan to a cycle.</summary>
    public virtual Setting FitRoughly(Setting setting, ControllerTuner tuner) => setting;

    /// <summary>In a sweep that takes only better settings.</summary>
    /// <param name="setting">The controller's.</param>
    /// <param name="tuner">Scores others.</param>
    /// <param name="sequencesTuned">How many other sequences the sweep can afford to tune.</param>
    public virtual Setting Descend(Setting setting, ControllerTuner tuner, int sequencesTuned) => setting;

    /// <summary>In a sweep of annealing, which draws from about one batch of candidates.</summary>
    /// <param name="setting">The controller's.</param>
    /// <param name="tuner">Scores others.</param>
    /// <param name="temperature">How freely to draw.</param>
    /// <param name="thorough">Whether this is one of the few sweeps that may cost more.</param>
    public virtual Setting Anneal(Setting setting, ControllerTuner tuner, Temperature temperature, bool thorough) =>
        setting;

    /// <summary>In the one sweep that follows a descent or annealing.</summary>
    public virtual Setting TryOnce(Setting setting, ControllerTuner tuner) => setting;

    /// <summary>Candidates for a cluster of controllers: a setting for each member, then the next candidate.</summary>
    public virtual IEnumerable<Setting> ClusterOptions(
        List<Setting> members, SearchParameters parameters, Random random) => [];
}
