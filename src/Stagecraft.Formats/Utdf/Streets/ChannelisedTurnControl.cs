namespace Stagecraft.Formats.Utdf.Streets;

/// <summary>What controls a turn that an island parts from the junction, by the codes of 'Right Channeled'.</summary>
internal enum ChannelisedTurnControl
{
    None = 0,
    Yield = 1,
    Free = 2,
    Stop = 3,
    Signal = 4,
}
