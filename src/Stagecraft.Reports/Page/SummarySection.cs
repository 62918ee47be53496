using Stagecraft.Reports.Verification;

namespace Stagecraft.Reports.Page;

/// <summary>What a reader who stops after one page must know.</summary>
internal sealed class SummarySection
{
    public SummarySection(Study study, Exhibits exhibits)
    {
        var text = study.Text;
        var heading = study.IsPlan ? "After" : "Existing";
        Alert = study.Safety.Alert;
        Breaches = [.. study.Safety.Breaches.Select(breach => $"{breach}")];
        Flaws = [.. study.Safety.Flaws.Select(flaw => $"{flaw}")];
        Headlines = Headline.Of(study);
        Story = study.IsPlan ? ChangeSummary.Of(study) : [];
        Measures = exhibits.Table("measures", "Flow model", text.Measures(heading));
        if (text.Simulated(heading) is { } simulated)
        {
            Simulated = exhibits.Table("simulated", "Stagecraft's vehicle simulation", simulated);
        }

        Verified = study.Verified;
        Sumo = Verified is null ? null : exhibits.Table("sumo", "SUMO", Verified.Table);
        Refined = text.Refinement;
        Approvals = text.Approvals();
        (Warnings, Notes) = (study.Warnings, study.Notes);
        if (study.Before is { } before)
        {
            const string Title = "The largest gains and losses";
            var gains = new GainsAndLosses(study.Labels, before, study.After);
            Gains = gains.Summary;
            GainsChart = gains.Chart(Title) is { } chart ? exhibits.Picture("gains", Title, chart) : null;
            GainsTable = exhibits.Table("gains", "Every approach", gains.Table());
        }
    }

    /// <summary>Null if the timing is safe.</summary>
    public string? Alert { get; }

    public List<string> Breaches { get; }

    public List<string> Flaws { get; }

    public List<Headline> Headlines { get; }

    public List<string> Story { get; }

    public TableExhibit? Measures { get; }

    public TableExhibit? Simulated { get; }

    public VerificationResult? Verified { get; }

    public TableExhibit? Sumo { get; }

    public string? Refined { get; }

    public IReadOnlyList<Approval> Approvals { get; }

    public IReadOnlyList<string> Warnings { get; }

    public IReadOnlyList<string> Notes { get; }

    public string? Gains { get; }

    public PictureExhibit? GainsChart { get; }

    public TableExhibit? GainsTable { get; }
}
