using Stagecraft.Reports.Verification;

namespace Stagecraft.Reports.Page;

/// <summary>The first section: safety, the main figures, what changes, and what to approve.</summary>
internal sealed class SummarySection
{
    public SummarySection(Study study, PageContents contents)
    {
        var text = study.Text;
        var heading = study.IsPlan ? "After" : "Existing";
        Alert = study.Safety.Alert;
        Breaches = [.. study.Safety.Breaches.Select(breach => $"{breach}")];
        Flaws = [.. study.Safety.Flaws.Select(flaw => $"{flaw}")];
        Headlines = HeadlineFigure.Of(study);
        WhatChanges = study.IsPlan ? ChangeSummary.Of(study) : [];
        Measures = contents.Table("measures", "Flow model", text.Measures(heading));
        if (text.Simulated(heading) is { } simulated)
        {
            Simulated = contents.Table("simulated", "Stagecraft's vehicle simulation", simulated);
        }

        Verified = study.Verified;
        Sumo = Verified is null ? null : contents.Table("sumo", "SUMO", Verified.Table);
        Refined = text.Refinement;
        Approvals = text.Approvals();
        (Warnings, Notes) = (study.Warnings, study.Notes);
        if (study.Before is { } before)
        {
            const string Title = "The largest gains and losses";
            var gains = new GainsAndLosses(study.Labels, before, study.After);
            Gains = gains.Summary;
            GainsChart = gains.Chart(Title) is { } chart ? contents.Picture("gains", Title, chart) : null;
            GainsTable = contents.Table("gains", "Every approach", gains.Table());
        }
    }

    /// <summary>Null if the timing is safe.</summary>
    public string? Alert { get; }

    public List<string> Breaches { get; }

    public List<string> Flaws { get; }

    public List<HeadlineFigure> Headlines { get; }

    public List<string> WhatChanges { get; }

    public PageTable? Measures { get; }

    public PageTable? Simulated { get; }

    public VerificationResult? Verified { get; }

    public PageTable? Sumo { get; }

    public string? Refined { get; }

    public IReadOnlyList<Approval> Approvals { get; }

    public IReadOnlyList<string> Warnings { get; }

    public IReadOnlyList<string> Notes { get; }

    public string? Gains { get; }

    public PagePicture? GainsChart { get; }

    public PageTable? GainsTable { get; }
}
