namespace Stagecraft.Plans.Choices;

/// <summary>A setting whose greens the search has chosen, and can choose again.</summary>
internal abstract class RetimedSetting : Setting
{
    /// <summary>Seconds.</summary>
    public abstract int Cycle { get; }

    /// <summary>When its cycle starts on the common clock, in seconds.</summary>
    public abstract int Offset { get; }

    public abstract override RetimedSetting Shifted(int seconds);

    /// <summary>Whether its sequence could run in so many seconds, if each green had the time that it needs.</summary>
    public abstract bool SequenceFits(double seconds, TimeNeeded needed);
}

/// <summary>The seconds that one green needs, with the clearance after it.</summary>
/// <param name="group">The group's place in its controller.</param>
/// <param name="green">Seconds of that green in the setting.</param>
/// <param name="clearance">Seconds from its end to the start of the green that waits for it.</param>
internal delegate double TimeNeeded(int group, double green, double clearance);
