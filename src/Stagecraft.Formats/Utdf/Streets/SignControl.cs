namespace Stagecraft.Formats.Utdf.Streets;

/// <summary>The sign on an approach to a node without signals, by the codes of 'SignControl'.</summary>
internal enum SignControl
{
    None = 0,
    Stop = 1,
    Yield = 2,
}
