using Stagecraft.Formats.Sumo.Xml;

namespace Stagecraft.Formats.Sumo.Signals;

/// <summary>The settings of an <c>actuated</c> or <c>delay_based</c> programme, with SUMO's defaults.</summary>
/// <param name="IsDelayBased">Whether delay extends its phases, and not gaps.</param>
/// <param name="Phases">One for each of the programme's.</param>
internal sealed record ProgrammeActuation(bool IsDelayBased, IReadOnlyList<PhaseActuation> Phases)
{
    /// <summary>What a parameter that is named after a lane says to give that lane no detector.</summary>
    public const string NoDetector = "NO_DETECTOR";

    /// <summary>Seconds with no vehicle after which a phase ends.</summary>
    public double MaxGap { get; private init; } = 3;

    /// <summary>Seconds at the speed limit from a loop to its stop line.</summary>
    public double DetectorGap { get; private init; } = 2;

    /// <summary>Seconds between queued vehicles. A loop lies no further back than a minimum green can clear.</summary>
    public double PassingTime { get; private init; } = 1.9;

    /// <summary>Metres of a loop.</summary>
    public double DetectorLength { get; private init; }

    /// <summary>Metres before the stop line in which delay is measured; 0 or less for the whole lane.</summary>
    public double DetectorRange { get; private init; } = 100;

    /// <summary>Seconds that a vehicle must lose to count as delayed.</summary>
    public double MinTimeLoss { get; private init; } = 1;

    /// <summary>Seconds of the cycle in which a coordinated phase's ends are given; null for the phases' sum.</summary>
    public double? CycleTime { get; private init; }

    /// <summary>The parameters that are none of the above.</summary>
    public IReadOnlyList<SumoElement> OtherParameters { get; private init; } = [];

    /// <summary>Whether the traffic chooses among several phases that may follow one.</summary>
    public bool ChoosesPhases => !IsDelayBased && Phases.Any(phase => phase.Next.Length > 1);

    /// <summary>Reads a <c>tlLogic</c>; null if it is of another type, or switches by conditions of its own.</summary>
    public static ProgrammeActuation? Read(SumoElement logic)
    {
        var phases = logic.All("phase").ToList();
        return logic["type"] is "actuated" or "delay_based" && !phases.Exists(HasCondition)
            ? new ProgrammeActuation(logic["type"] == "delay_based", phases.ConvertAll(PhaseActuation.Read)).With(logic)
            : null;
    }

    /// <summary>These settings with the parameters of a <c>tlLogic</c>.</summary>
    public ProgrammeActuation With(SumoElement logic) => logic.All("param").Aggregate(this, WithParameter);

    /// <summary>A time of -1 stands for the value of a condition.</summary>
    private static bool HasCondition(SumoElement phase) => (phase["earlyTarget"] ?? phase["finalTarget"]) is not null
        || Array.Exists(["minDur", "maxDur", "earliestEnd", "latestEnd"], time => phase.Time(time) == -1);

    private static ProgrammeActuation WithParameter(ProgrammeActuation known, SumoElement param) => param["key"] switch
    {
        "max-gap" => known with { MaxGap = param.Amount("value") ?? known.MaxGap },
        "detector-gap" => known with { DetectorGap = param.Amount("value") ?? known.DetectorGap },
        "passing-time" => known with { PassingTime = param.Positive("value") ?? known.PassingTime },
        "detector-length" => known with { DetectorLength = param.Amount("value") ?? known.DetectorLength },
        "detectorRange" => known with { DetectorRange = param.Number("value") ?? known.DetectorRange },
        "minTimeloss" => known with { MinTimeLoss = param.Amount("value") ?? known.MinTimeLoss },
        "cycleTime" => known with { CycleTime = param.Time("value") },
        _ => known with { OtherParameters = [.. known.OtherParameters, param] },
    };
}
