using Stagecraft.Flow;
using Stagecraft.Plans;

namespace Stagecraft.Search;

/// <summary>
/// What a search may do. One scenario and one set of options give one plan, on any number of threads.
/// </summary>
public sealed record SearchOptions
{
    /// <summary>How to search.</summary>
    public Method Method { get; init; }

    /// <summary>
    /// The model that rates the candidates, and gives the reported figures. With the mesoscopic simulation, the default
    /// flow model proposes the plans that it chooses among and tunes.
    /// </summary>
    public ModelKind Model { get; init; }

    /// <summary>What makes one plan better than another.</summary>
    public Objective Objective { get; init; }

    /// <summary>What may change. Anything less than all needs an existing timing.</summary>
    public Vary Vary { get; init; } = Vary.All;

    /// <summary>
    /// The cycles to choose from. If null, 30 to 120 s, or 60 to 150 s where any controller has rings, widened to hold
    /// an existing cycle of up to 240 s.
    /// </summary>
    public CycleRange? Cycle { get; init; }

    /// <summary>The kinds of change that the plan must not make, of those that would need approval.</summary>
    public Liberty Forbidden { get; init; }

    /// <summary>Ids of controllers that keep their existing timing.</summary>
    public ValueList<string> Locked { get; init; } = [];

    /// <summary>Seconds of delay that one stop is worth; 0 or more.</summary>
    public double StopPenalty { get; init; }

    /// <summary>Seconds of one person's delay in a vehicle that a second at a crossing is worth; 0 or more.</summary>
    public double PedestrianWeight { get; init; } = 1;

    /// <summary>
    /// The highest ratio of flow to capacity that a lane group at a signal may have; above 0. The paper's is 1.
    /// </summary>
    public double? MaxSaturation { get; init; }

    /// <summary>
    /// Whether the default search uses a simulation. It tunes its plan in the <see cref="Vehicles.VehicleModel"/> where
    /// that can run the scenario, and otherwise measures it in the <see cref="Meso.MesoModel"/>. Only a search for the
    /// least delay on the default or the mesoscopic model, with no limit of saturation, does.
    /// </summary>
    public bool Rehearse { get; init; } = true;

    /// <summary>
    /// How many runs of SUMO such a search may then spend on a better plan: 0, or from 8. It needs SUMO installed, and
    /// a scenario whose external simulator is still true of its network.
    /// </summary>
    public int RefineRuns { get; init; }

    /// <summary>
    /// How hard the default method works, from 0.01 to 10,000 times the usual. Its time grows more slowly than this.
    /// </summary>
    public double Effort { get; init; } = 1;

    /// <summary>
    /// Whether to also find, for a report, what other cycles and sequences would have cost. The plan is the same.
    /// </summary>
    public bool Explain { get; init; }

    /// <summary>The settings of CENEO and ENEO. Other methods ignore them.</summary>
    public Annealing Annealing { get; init; } = new();

    /// <summary>Seeds the search's random choices.</summary>
    public int Seed { get; init; } = 1;

    /// <summary>The most threads to use; 1 or more.</summary>
    public int Threads { get; init; } = Environment.ProcessorCount;

    /// <summary>When to stop with the best plan so far. A search that this cuts short is not repeatable.</summary>
    public TimeSpan? TimeLimit { get; init; }

    internal SearchParameters Parameters { get; init; } = SearchParameters.Default;

    /// <summary>Whether they leave a simulation anything to decide. It measures nothing but delay.</summary>
    internal bool UsesSimulation => this is
    {
        Rehearse: true, Method: Method.Auto, Objective: Objective.Delay, MaxSaturation: null,
        Model: ModelKind.Auto or ModelKind.Meso,
    };

    internal CostWeights Prices => new(StopPenalty, PedestrianWeight);

    /// <summary>
    /// What a search for the least delay makes small, in hours an hour: the delay of people in vehicles, with these
    /// options' prices for their stops and for the delay of people on foot.
    /// </summary>
    public double CostOf(Evaluation evaluation) => Prices.CostOf(evaluation);

    /// <summary>The cycles that a search of a scenario chooses from; null if each controller keeps its own.</summary>
    public CycleRange? CyclesFor(Scenario scenario) => new CycleRules(scenario, this).Range;
}
