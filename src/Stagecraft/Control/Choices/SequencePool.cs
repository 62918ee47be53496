namespace Stagecraft.Plans.Choices;

/// <summary>The sequences from which CENEO and ENEO choose for one controller. By default it keeps its own.</summary>
internal class SequencePool
{
    /// <summary>One or more; or just null, which stands for the sequence that the controller has.</summary>
    public IReadOnlyList<SequenceLayout?> Sequences { get; protected init; } = [null];

    /// <summary>Whether there are more, which are too many to list.</summary>
    public bool IsSample { get; protected init; }

    /// <summary>Says what is missing from this controller's pool.</summary>
    public string? Warning { get; protected init; }

    /// <summary>Says what is missing from the pool of every controller of its kind.</summary>
    public string? WarningForKind { get; init; }

    public SequenceLayout? Draw(Random random) => Sequences[random.Next(Sequences.Count)];

    /// <summary>What tables call one of them.</summary>
    public virtual string NameOf(SequenceLayout? sequence) => "kept";
}
