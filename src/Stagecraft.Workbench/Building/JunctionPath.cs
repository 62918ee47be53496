using Stagecraft.Networks;

namespace Stagecraft.Workbench.Building;

/// <summary>A way across a junction that is being built: a turn from an arm, or the crossing over it.</summary>
internal sealed record JunctionPath(ArmDesign Arm, Turn Turn)
{
    public bool IsOnFoot => Turn == Turn.Crossing;

    public ArmSide Entry => Arm.Side;

    public ArmSide Exit => IsOnFoot ? Entry : Entry.After(Turn);

    /// <summary>
    /// Two paths cross if their ends alternate round the junction's edge. They also meet if they share an exit.
    /// </summary>
    /// <param name="other">Another way across the same junction.</param>
    /// <param name="kerb">1 where traffic keeps right, and -1 where it keeps left.</param>
    public bool Meets(JunctionPath other, int kerb)
    {
        if (IsOnFoot || other.IsOnFoot)
        {
            var (walk, drive) = IsOnFoot ? (this, other) : (other, this);
            return !drive.IsOnFoot && (walk.Entry == drive.Entry || walk.Entry == drive.Exit);
        }

        return Entry != other.Entry
            && (Exit == other.Exit || IsBeside(other.Entry.Bearing() + kerb) != IsBeside(other.Exit.Bearing() - kerb));

        bool IsBeside(double bearing) => FromEntry(bearing) < FromEntry(Exit.Bearing() - kerb);

        double FromEntry(double bearing) => (bearing - (Entry.Bearing() + kerb) + 720) % 360;
    }
}
