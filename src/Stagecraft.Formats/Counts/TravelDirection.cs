namespace Stagecraft.Formats.Counts;

/// <summary>The way that traffic travels as it reaches a junction, in steps of 45° clockwise from north.</summary>
internal enum TravelDirection
{
    NB,
    NE,
    EB,
    SE,
    SB,
    SW,
    WB,
    NW,
}
