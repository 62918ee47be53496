namespace Stagecraft.Plans.Choices;

/// <summary>What one controller does in a candidate plan. Every setting is safe.</summary>
/// <remarks>
/// Its methods give the nearby settings from which the search's moves choose. Apart from <see cref="Shifted"/>, they
/// give only what its <see cref="Choices"/> allow, and by default nothing.
/// </remarks>
internal abstract class Setting
{
    public abstract ControllerChoices Choices { get; }

    public abstract CompactGreens Greens { get; }

    /// <summary>Whether its lights change at all, so that its cycle matters.</summary>
    public virtual bool ChangesLights => true;

    /// <summary>How many stages the search has chosen to run; 0 where it does not choose them.</summary>
    public virtual int ChosenStages => 0;

    /// <summary>How many groups have a second green that they do not have today.</summary>
    public virtual int SecondGreens => 0;

    /// <summary>Its sequence, where <see cref="WithSequence"/> can give it another; otherwise null.</summary>
    public virtual SequenceLayout? Sequence => null;

    /// <summary>The seconds on the common clock that <see cref="WithStarts"/> sets. The first is the offset.</summary>
    public virtual double[] StartTimes => [ToTiming().Offset];

    public abstract ControllerTiming ToTiming();

    /// <summary>The same setting, some seconds later.</summary>
    public abstract Setting Shifted(int seconds);

    /// <summary>The same shares of another cycle, as nearly as minimum greens allow; null if they do not fit.</summary>
    public virtual Setting? Scaled(int newCycle) => null;

    /// <summary>The settings with a change of stage or phase earlier or later, by each step in turn.</summary>
    /// <param name="steps">Seconds.</param>
    /// <param name="mostChanges">How many successive changes may move together.</param>
    public virtual IEnumerable<RetimedSetting> OtherSplits(int[] steps, int mostChanges) => [];

    /// <summary>One such setting at random, or this one if there is none.</summary>
    /// <param name="random">Draws the changes that move.</param>
    /// <param name="drawStep">Draws the seconds by which they move, earlier or later.</param>
    public virtual Setting WithRandomSplit(Random random, Func<int> drawStep) => this;

    /// <summary>The safe setting nearest to other <see cref="StartTimes"/>, or this one if there is none.</summary>
    /// <param name="starts">Whole seconds, which it takes over.</param>
    /// <param name="earlier">Whether minimum greens push other starts earlier, rather than later.</param>
    public virtual Setting WithStarts(int[] starts, bool earlier) => this;

    /// <summary>The settings whose sequence is one edit away, in random order.</summary>
    public virtual IEnumerable<Setting> OtherSequences(Random random) => [];

    /// <summary>The settings that give some more groups a second green in the cycle.</summary>
    public virtual IEnumerable<Setting> WithMoreSecondGreens() => [];

    /// <summary>The sequences from which CENEO and ENEO choose. This setting must be in the longest cycle.</summary>
    /// <param name="seed">Seeds a sample, where there are too many to list.</param>
    /// <param name="stop">Leaves the pool with those found so far.</param>
    public virtual SequencePool AllSequences(int seed, CancellationToken stop) => new();

    /// <summary>The same cycle and offset with a sequence from its pool; null if the cycle cannot hold that.</summary>
    /// <param name="sequence">The sequence.</param>
    /// <param name="balance">Chooses the splits, where the old ones do not carry over.</param>
    public virtual Setting? WithSequence(SequenceLayout? sequence, Func<RetimedSetting, RetimedSetting> balance) =>
        this;
}
