namespace Stagecraft.Plans.Choices;

/// <summary>Bounds on the stages and sequences that are considered for one controller.</summary>
/// <param name="StagesInSequence">No edit adds a stage to a sequence that has this many.</param>
/// <param name="Cliques">The most maximal cliques that are sampled for the stages to choose from.</param>
/// <param name="StageOptions">The most stages to choose from.</param>
/// <param name="NewStageSeconds">What a new stage takes from the one before it, until the splits are tuned.</param>
/// <param name="ListedSequences">CENEO and ENEO list all of a controller's sequences, up to this many.</param>
/// <param name="ListedStages">They do so only for up to this many candidate stages.</param>
/// <param name="SampledSequences">How many they draw otherwise.</param>
internal sealed record SequenceLimits(
    int StagesInSequence,
    int Cliques,
    int StageOptions,
    int NewStageSeconds,
    int ListedSequences,
    int ListedStages,
    int SampledSequences);
