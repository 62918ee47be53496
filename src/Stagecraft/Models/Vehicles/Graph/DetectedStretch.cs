namespace Stagecraft.Vehicles.Graph;

/// <summary>The part of a detector that lies on one track.</summary>
/// <param name="Track">The track.</param>
/// <param name="From">Metres from the track's start to where it begins.</param>
/// <param name="To">Metres to where it ends; the same for a loop that vehicles pass over.</param>
/// <param name="StopLine">Metres from the track's start to the stop line, which may be some tracks further on.</param>
internal readonly record struct DetectedStretch(Track Track, double From, double To, double StopLine)
{
    /// <summary>The most tracks that a detector reaches back over. It ends the way round a small roundabout.</summary>
    private const int MostTracks = 32;

    /// <summary>
    /// Lays a detector back from a lane's stop line. Where ways join it follows the fastest, which is the straight one,
    /// and it ends where the street does.
    /// </summary>
    /// <param name="lane">The track that ends at the stop line.</param>
    /// <param name="near">Metres from the stop line back to the detector's near end.</param>
    /// <param name="far">Metres to its far end.</param>
    public static IEnumerable<DetectedStretch> BackFrom(Track lane, double near, double far)
    {
        var (track, stopLine) = (lane, lane.Length);
        for (var tracks = 1; ; tracks++)
        {
            var source = stopLine < far && tracks < MostTracks ? track.Sources.MaxBy(each => each.Limit) : null;
            if (near <= stopLine || source is null)
            {
                var end = Math.Clamp(stopLine - near, 0, track.Length);
                yield return new DetectedStretch(track, Math.Max(0, stopLine - far), end, stopLine);
            }

            if (source is null)
            {
                yield break;
            }

            (track, stopLine) = (source, stopLine + source.Length);
        }
    }
}
