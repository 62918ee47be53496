using Stagecraft.Reports;
using Stagecraft.Search;

namespace Stagecraft.Workflows;

/// <summary>What <see cref="OptimizeWorkflow"/> found and wrote.</summary>
public sealed record OptimizeResult : WorkflowResult
{
    internal OptimizeResult(WorkflowRun run, SearchResult search, Study study, CycleSuggestion? suggestion)
        : base(run) => (Search, Study, CycleSuggestion) = (search, study, suggestion);

    /// <summary>The plan, with its figures before and after. Its warnings are only those of the search.</summary>
    public SearchResult Search { get; }

    /// <summary>What the report shows, such as capacity, safety and the changes to approve.</summary>
    public Study Study { get; }

    /// <summary>One sentence or two for each change of the options that may give a better plan.</summary>
    public ValueList<string> Suggestions => Study.Suggestions;

    /// <summary>Null unless the plan's cycle lies at a limit of the range that was searched.</summary>
    public CycleSuggestion? CycleSuggestion { get; }
}
