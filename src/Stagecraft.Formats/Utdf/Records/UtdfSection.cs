namespace Stagecraft.Formats.Utdf.Records;

/// <summary>The sections of a UTDF file.</summary>
internal enum UtdfSection
{
    Network,
    Nodes,
    Links,
    Lanes,
    Timeplans,
    Phases,
}
