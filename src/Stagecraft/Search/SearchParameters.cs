using Stagecraft.Plans.Choices;

namespace Stagecraft.Search;

/// <summary>Every constant that tunes a search. None affects safety, or the figures of a given plan.</summary>
/// <remarks>
/// Each comment gives the unit and then the origin. "Trial" means chosen by hand while watching delay and run time on
/// the examples and the benchmark scenarios, so it may suit those best. "Judgement" means never varied in a study.
/// "Work" means a bound on time or memory. Amounts of work are those at an effort of 1.
/// </remarks>
internal sealed record SearchParameters
{
    public static SearchParameters Default { get; } = new();

    // What a plan is charged besides its delay.

    /// <summary>Seconds a vehicle that a stage must save to be worth having. Judgement.</summary>
    public double StageCost { get; init; } = 0.1;

    /// <summary>
    /// Seconds a vehicle that a controller's second greens must save besides. Judgement: drivers do not expect them,
    /// and a green that is cut in two absorbs a surge less well.
    /// </summary>
    public double SecondGreenCost { get; init; } = 1;

    /// <summary>
    /// Seconds a vehicle that a zone's own cycle must save. Judgement: the model sees only the mean of cycles that
    /// drift against each other, and not the alignments in which queues reach back.
    /// </summary>
    public double ZoneCost { get; init; } = 0.5;

    /// <summary>
    /// Seconds for each vehicle that an actuated controller could not serve if every phase ran its full split.
    /// Judgement: mean greens hardly tell a short coordinated split from a long one, but a stuck detector does.
    /// </summary>
    public double FullSplitOverloadCost { get; init; } = 10;

    /// <summary>PCU-hours an hour for breaking a limit of saturation at a controller. Judgement.</summary>
    public double SaturationBreachCost { get; init; } = 10;

    /// <summary>PCU-hours an hour for each unit of saturation over that limit. Judgement.</summary>
    public double SaturationExcessCost { get; init; } = 1000;

    /// <summary>Searches that may be run to meet that limit. Work.</summary>
    public int SaturationAttempts { get; init; } = 5;

    /// <summary>The share of the cost by which a move must win. It lies above the kernels' rounding error.</summary>
    public double LeastGain { get; init; } = 1e-5;

    // Cycles.

    /// <summary>Seconds in the longest existing cycle that widens the default range. Judgement.</summary>
    public int LongestCycleKept { get; init; } = 240;

    /// <summary>The ratio of each trial cycle to the one below. Trial.</summary>
    public double CycleRatio { get; init; } = 1.12;

    /// <summary>Seconds. Cycles near this are tried first, in case time runs out. Judgement.</summary>
    public int LikelyCycle { get; init; } = 60;

    /// <summary>How far towards the next trial cycle the best is varied, as a share. Just over half way.</summary>
    public double NearbyCycleShare { get; init; } = 0.6;

    // Moves.

    /// <summary>Counts of stages and sequences, and the seconds of a new stage. Work, and judgement.</summary>
    public SequenceLimits Sequences { get; init; } = new(
        StagesInSequence: 10,
        Cliques: 32,
        StageOptions: 96,
        NewStageSeconds: 8,
        ListedSequences: 1000,
        ListedStages: 24,
        SampledSequences: 200);

    /// <summary>Seconds by which a descent moves a split. Trial.</summary>
    public int[] SplitSteps { get; init; } = [1, 3, 7];

    /// <summary>The most seconds by which annealing moves a split. Trial.</summary>
    public int LongestRandomSplitStep { get; init; } = 5;

    /// <summary>Seconds by which an offset is always tried, in any sample of offsets. Judgement.</summary>
    public int[] NearShifts { get; init; } = [1, -1, 2, -2];

    /// <summary>The most controllers that shift their offsets or change their cycle together. Work.</summary>
    public int LargestCluster { get; init; } = 8;

    // Annealing.

    /// <summary>
    /// Seconds a vehicle for each second of cycle, at the start of annealing and at its end. Trial. What a poor offset
    /// or order costs grows with the cycle.
    /// </summary>
    public (double First, double Last) Temperature { get; init; } = (0.05, 0.002);

    /// <summary>Sweeps that can undo the first temperature's disorder. Fewer start cooler. Trial.</summary>
    public double SweepsForFullTemperature { get; init; } = 32;

    /// <summary>Sweeps for each one that also tunes other sequences and shifts clusters. Trial.</summary>
    public int SweepsForEachThorough { get; init; } = 4;

    // The budget of the search on the flow model.

    /// <summary>
    /// Lane groups with traffic up to which several plans are annealed. It grows as the root of the effort. Work.
    /// </summary>
    public double MostLaneGroupsForFinalists { get; init; } = 100;

    /// <summary>The effort below which only one plan is annealed. Work.</summary>
    public double LeastEffortForFinalists { get; init; } = 0.5;

    /// <summary>Plans that are annealed side by side. Trial.</summary>
    public int Finalists { get; init; } = 4;

    /// <summary>Lane groups times seconds of cycle, beyond which half as many are. Work.</summary>
    public double CostlySweep { get; init; } = 8000;

    /// <summary>How many times as much a sweep costs where mean greens must be estimated. Measured.</summary>
    public double ActuatedSweepCost { get; init; } = 1.5;

    /// <summary>A finalist's annealing sweeps times the controllers, and the fewest and most sweeps. Trial.</summary>
    public (int Visits, int Fewest, int Most) FinalistSweeps { get; init; } = (800, 32, 160);

    /// <summary>Sweeps, and sequences tuned at each controller, that fit a plan to a trial cycle. Trial.</summary>
    public DescentLimits SurveyDescent { get; init; } = new(Sweeps: 2, SequencesTuned: 2);

    /// <summary>Likewise for a cycle near the best. Trial.</summary>
    public DescentLimits NearbyDescent { get; init; } = new(Sweeps: 3, SequencesTuned: 1);

    /// <summary>Likewise after annealing. Trial.</summary>
    public DescentLimits FinalDescent { get; init; } = new(Sweeps: 4, SequencesTuned: 3);

    /// <summary>Controllers from which each gets the same work, so that time grows with the size. Work.</summary>
    public double CityControllers { get; init; } = 600;

    /// <summary>The most times that work which a controller of a smaller network gets. Trial.</summary>
    public double MostWorkFactor { get; init; } = 6;

    /// <summary>Annealing sweeps in a city. Work.</summary>
    public double CitySweeps { get; init; } = 6;

    /// <summary>The most sweeps of sequences that a large network gets in each trial cycle. Work.</summary>
    public int MostSurveySweeps { get; init; } = 3;

    // Tuning by simulation.

    /// <summary>Seconds of driving in one run, up to which plans are tuned, in some 600 runs. Work.</summary>
    public long MostDrivingToTune { get; init; } = 500_000;

    /// <summary>Seconds of driving in which a larger network's plans are compared. Work.</summary>
    public long DrivingToCompare { get; init; } = 16_000_000;

    /// <summary>The effort below which no plan is tuned. Work.</summary>
    public double LeastEffortToTune { get; init; } = 0.5;

    /// <summary>The multiple of the flow model's least cost up to which a plan is simulated. Trial.</summary>
    public double WorthSimulating { get; init; } = 1.2;

    /// <summary>Runs that choose the plans to tune, and how many they choose. Trial.</summary>
    public (int Runs, int Winners) Selection { get; init; } = (42, 6);

    /// <summary>Each round's generations, its standard deviation in seconds, and the plans that go on. Trial.</summary>
    public (int Generations, double Spread, int Winners)[] TuningRounds { get; init; } =
        [(5, 0.8, 3), (7, 0.7, 1), (12, 0.6, 1)];

    /// <summary>Runs that choose a round's winners: so many for each tuned plan, and so many more. Trial.</summary>
    public (int ForEachPlan, int More) RunsAfterTuning { get; init; } = (4, 12);

    /// <summary>The weights of a generation's best runs, which are the better half. They add up to 1. Trial.</summary>
    public double[] RankWeights { get; init; } = [0.45, 0.3, 0.17, 0.08];

    /// <summary>How many times further an offset is varied than a split, since that costs less. Trial.</summary>
    public double OffsetSpread { get; init; } = 2.8;

    /// <summary>
    /// The multiple of the way to the best runs that the first generation moves, and the last. Trial: long steps get
    /// there sooner, and short ones average out the noise.
    /// </summary>
    public (double First, double Last) LearningRate { get; init; } = (1.6, 0.48);

    /// <summary>The share of a controller's traffic from another that makes them neighbours. Judgement.</summary>
    public double NeighbourShare { get; init; } = 0.1;

    /// <summary>The multiple of a plan's median cost at which one run's is capped. Judgement.</summary>
    public double RunCostCap { get; init; } = 1.25;

    /// <summary>Runs that estimate a plan's risk of lock-ups, or its delay at each movement. Work.</summary>
    public int SampleRuns { get; init; } = 4;

    /// <summary>The risk of lock-ups, as a share of the delay, above which comparisons take more runs. Trial.</summary>
    public double HighRisk { get; init; } = 0.1;

    /// <summary>How many times more. Trial: from run to run, that risk varies by as much as its mean.</summary>
    public int RunsFactorForRisk { get; init; } = 5;

    // Refining in an outside simulator.

    /// <summary>One run in this many calibrates our models. Judgement.</summary>
    public int RunsForEachCalibration { get; init; } = 15;

    /// <summary>For this many runs, the last test gets one seed for both plans. Judgement.</summary>
    public int RunsForEachTestSeed { get; init; } = 8;

    /// <summary>The most plans that are compared there. Work.</summary>
    public int MostChallengers { get; init; } = 8;

    /// <summary>The most plans from the calibrated flow model that are tuned for that. Work.</summary>
    public int CalibratedPlansTuned { get; init; } = 3;

    /// <summary>The range of the factor on a saturation flow. Judgement.</summary>
    public (double Least, double Most) SaturationFactor { get; init; } = (0.5, 1.1);

    /// <summary>Steps of the bisection that fits it, which leave it within 0.02. Work.</summary>
    public int CalibrationSteps { get; init; } = 5;

    /// <summary>The share of a correction that is made. Judgement: one plan gave it, and others use it.</summary>
    public double CorrectionShare { get; init; } = 0.7;

    /// <summary>The range of the weight on a movement's simulated delay. Judgement.</summary>
    public (double Least, double Most) MovementWeight { get; init; } = (0.5, 2);

    /// <summary>Seconds added to both delays in that weight, so that few vehicles sway it little. Judgement.</summary>
    public double WeightSmoothing { get; init; } = 300;

    // The other methods. The paper leaves these open.

    /// <summary>CENEO's and ENEO's first temperature: seconds a vehicle at a mean controller. Trial.</summary>
    public double PaperTemperature { get; init; } = 1;

    /// <summary>Their largest random steps, as shares of the cycle. Trial.</summary>
    public (double Offset, double Split, double Cycle) RandomStep { get; init; } = (0.5, 0.05, 0.2);

    /// <summary>The share of their moves that change the cycle, where it may change. Judgement.</summary>
    public double CycleMoveShare { get; init; } = 0.2;

    /// <summary>The chance that a move takes one more step. Trial: 24 single steps touch too few controllers.</summary>
    public double AnotherStepChance { get; init; } = 0.5;

    /// <summary>The most combinations that ENEO takes on. Work.</summary>
    public int MostCombinations { get; init; } = 100_000;

    /// <summary>The most plans that it scores, times their controllers. Work: some minutes on one core.</summary>
    public long MostEnumerationWork { get; init; } = 50_000_000;

    /// <summary>Passes over the stop lines of a whole plan, so that traffic round a loop settles. Work.</summary>
    public int WholePlanSweeps { get; init; } = 3;

    /// <summary>Seconds between the cycles that the hill climb tries. Judgement.</summary>
    public int HillClimbCycleSpacing { get; init; } = 10;

    /// <summary>Its large and medium steps of an offset, as shares of the cycle. After TRANSYT.</summary>
    public (double Large, double Medium) HillClimbOffsetStep { get; init; } = (0.4, 0.15);

    /// <summary>Seconds by which greens of equal saturation are approached. Work.</summary>
    public int[] BalancingSteps { get; init; } = [9, 3, 1];

    // Alternatives for the report.

    /// <summary>The most controllers whose next best sequences are found. Work.</summary>
    public int ControllersExplained { get; init; } = 300;

    /// <summary>Sequences that are tuned at each, and the number that are shown. Judgement.</summary>
    public (int Tuned, int Shown) RunnersUp { get; init; } = (3, 2);
}
