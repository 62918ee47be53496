using Stagecraft.Search;

namespace Stagecraft.Workflows;

/// <summary>Something that a workflow reports while it runs, on any of its threads.</summary>
/// <param name="Kind">What it is.</param>
/// <param name="Text">A few words about the work in hand, or the whole of a note or warning.</param>
public readonly record struct WorkflowProgress(ProgressKind Kind, string Text)
{
    /// <summary>For <see cref="ProgressKind.Working"/>, the share of the long work that is done, from 0 to 1.</summary>
    public double Done { get; init; }

    /// <summary>How far the search of an <see cref="OptimizeWorkflow"/> has come; otherwise null.</summary>
    public SearchProgress? Search { get; init; }
}

/// <summary>The kinds of <see cref="WorkflowProgress"/>.</summary>
public enum ProgressKind
{
    /// <summary>Long work has come further.</summary>
    Working,

    /// <summary>A routine fact, which needs nothing done.</summary>
    Note,

    /// <summary>A new warning. The result lists it too, after those of the input.</summary>
    Warning,
}
