using Stagecraft.Networks;

namespace Stagecraft.Formats.Utdf.Streets;

/// <summary>Who gives way to whom at a node. UTDF does not say, so it follows from courses, phases and signs.</summary>
internal sealed class NodePriorities(UtdfNode node, UtdfDefaults defaults)
{
    public IEnumerable<TrafficStream> FoesOf(TrafficStream stream) =>
        node.IsRoundabout ? node.Streams.Where(other => other.Course.Circles(stream.Course))
        : node.Phases is null ? Meeting(stream).Where(other => YieldsBySign(stream, other))
        : Meeting(stream).Where(other => Yields(stream, other));

    /// <summary>Those that it gives way to on red; null if it must wait for green.</summary>
    public IEnumerable<TrafficStream>? FoesOnRed(TrafficStream stream)
    {
        var column = stream.Column;
        var mayTurn =
            node.Records.IsSet("Allow RTOR", column.Name)
            || column.Channel is not (ChannelisedTurnControl.None or ChannelisedTurnControl.Signal);
        return stream.IsSignalled && column.Turn == defaults.NearTurn && mayTurn
            ? Meeting(stream).Where(_ => !HasOwnExit(stream))
            : null;
    }

    /// <summary>Whether a sign or a roundabout makes its approach stop or give way.</summary>
    public bool IsMinor(TrafficStream stream) =>
        node.Phases is null && (node.IsRoundabout || node.SignOn(stream.Column.Direction) != SignControl.None);

    /// <summary>
    /// The phases that the rings would let run together although their movements meet, with no permitted turn between
    /// them. Unless they do so today, they must stay apart. A moment in which crossing movements are both protected is
    /// a flaw in a change of phase, and does not allow them more.
    /// </summary>
    public IEnumerable<(int One, int Other)> PhasesToKeepApart() =>
        from stream in node.Streams
        from other in Meeting(stream)
        from one in stream.Phasing.All
        from theirs in other.Phasing.All
        where node.Phases!.CanRunTogether(one, theirs)
        let bothProtected = stream.Phasing.Protected.Contains(one) && other.Phasing.Protected.Contains(theirs)
        where !node.Phases!.RunTogether(one, theirs)
            || (bothProtected && stream.Course.Crosses(other.Course) && node.Phases.OverlapBriefly(one, theirs))
        where !IsOpposed(stream, one, other) && !IsOpposed(other, theirs, stream)
        select (one, theirs);

    /// <summary>The movements that the file protects while another protected one crosses them.</summary>
    public IEnumerable<TrafficStream> Unprotected() =>
        from stream in node.Streams
        from other in FoesOf(stream)
        where stream.Column.Flow > 0 && other.Column.Flow > 0 && stream.Course.Crosses(other.Course)
        from one in stream.Phasing.Protected
        where other.Phasing.Protected.Any(theirs => node.Phases!.RunTogether(one, theirs))
        select stream;

    /// <summary>Whether it runs free into a lane of its own, and so meets nobody.</summary>
    public static bool HasOwnExit(TrafficStream stream) =>
        stream.Column.Channel == ChannelisedTurnControl.Free && stream.Column.Number("Add Lanes", 0, 20) > 0;

    private IEnumerable<TrafficStream> Meeting(TrafficStream stream) =>
        node.Streams.Where(other => stream.Course.Meets(other.Course));

    private bool IsOpposed(TrafficStream turn, int phase, TrafficStream other) =>
        Rank(turn) >= Rank(defaults.FarTurn) && turn.Phasing.Permitted.Contains(phase)
            && turn.Course.Faces(other.Course);

    private bool Yields(TrafficStream stream, TrafficStream other)
    {
        if (!stream.IsSignalled || !other.IsSignalled)
        {
            var joins = !stream.IsSignalled
                && stream.Column is { Turn: not Turn.Through, Channel: not ChannelisedTurnControl.Free };
            return other.IsSignalled ? joins : stream.Course.Crosses(other.Course) && Rank(stream) > Rank(other);
        }

        var together = (
            from one in stream.Phasing.All
            from theirs in other.Phasing.All
            where node.Phases!.RunTogether(one, theirs)
                || (node.Phases.CanRunTogether(one, theirs) && IsOpposed(stream, one, other))
            select (stream.Phasing.Permitted.Contains(one), other.Phasing.Permitted.Contains(theirs))).ToList();

        // By whether each is permitted. Protected movements that only join have a lane each, but for a U-turn.
        return !HasOwnExit(stream) && together.Exists(pair => pair switch
        {
            (true, false) => true,
            (false, true) => false,
            (true, true) => Rank(stream) >= Rank(other),
            _ => Rank(stream) >= Rank(other)
                && (stream.Course.Crosses(other.Course) || stream.Column.Turn == Turn.UTurn),
        });
    }

    private bool YieldsBySign(TrafficStream stream, TrafficStream other) => (IsMinor(stream), IsMinor(other)) switch
    {
        (true, true) when node.Streams.TrueForAll(IsMinor) => true,
        (true, false) => !HasOwnExit(stream) && !WaitsForSideStreet(other, stream),
        (false, true) => WaitsForSideStreet(stream, other),
        _ => Rank(stream) > Rank(other),
    };

    /// <summary>In the HCM, a U-turn on the main road goes after the side street's turn along the kerb.</summary>
    private bool WaitsForSideStreet(TrafficStream major, TrafficStream minor) =>
        major.Column.Turn == Turn.UTurn && minor.Column.Turn == defaults.NearTurn;

    private int Rank(TrafficStream stream) => Rank(stream.Column.Turn);

    private int Rank(Turn turn) =>
        turn == Turn.Through ? 0 : turn == defaults.NearTurn ? 1 : turn == defaults.FarTurn ? 2 : 3;
}
