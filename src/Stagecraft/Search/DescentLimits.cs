namespace Stagecraft.Search;

/// <summary>How long a search takes only better settings. The default is not at all.</summary>
/// <param name="Sweeps">The most sweeps over the controllers. It ends sooner if one changes nothing.</param>
/// <param name="SequencesTuned">How many other sequences get their own splits and offset at each controller.</param>
internal readonly record struct DescentLimits(int Sweeps, int SequencesTuned);
