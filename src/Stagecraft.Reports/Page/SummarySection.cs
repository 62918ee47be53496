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
        Headlines = HeadlineCard.Of(study);
        WhatChanges = study.IsPlan ? ChangeSummary.Of(study) : [];
        (Gain, Suggestions) = (text.Gain, study.Suggestions);
        Measures = contents.Table("measures", "The network", text.Measures(heading));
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

    public List<HeadlineCard> Headlines { get; }

    public List<string> WhatChanges { get; }

    public PageTable? Measures { get; }

    public string? Gain { get; }

    public IReadOnlyList<string> Suggestions { get; }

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
