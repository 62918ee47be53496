using Stagecraft.Hcm;

namespace Stagecraft.Reports.Tables;

/// <summary>The network's figures, with one row for each quantity and the model that it comes from.</summary>
internal sealed class HeadlineTable(Study study)
{
    private readonly Headline headline = study.Headline;

    /// <param name="heading">That of the column for the timing that is studied.</param>
    public TextTable Table(string heading)
    {
        Column[] figures = headline.Before is null
            ? [Column.Number(heading)]
            : [Column.Number("Before"), Column.Number(heading), Column.Number("Change")];
        return new(
            [Column.Text("Measure"), .. figures, Column.Text("Model")], [.. Trips(), .. People(), .. AtSignals()]);
    }

    private static string[] Row(string name, FigureSource model, string? before, string after, string change) =>
        before is null ? [name, after, model.Title()] : [name, before, after, change, model.Title()];

    private static string[] Row(string name, FigureSource model, double? before, double after, int decimals) => Row(
        name,
        model,
        before is { } old ? Wording.Number(old, decimals) : null,
        Wording.Number(after, decimals),
        Wording.Growth(before ?? 0, after));

    private IEnumerable<string[]> Trips()
    {
        var (model, before, after) = (headline.Model, headline.Before, headline.After);
        yield return Row(
            "Delay (s a trip)",
            model,
            before is null ? null : Wording.WithMargin(before.Trip.Delay, 1),
            Wording.WithMargin(after.Trip.Delay, 1),
            Wording.Growth(before?.MeanDelay ?? 0, after.MeanDelay));
        yield return Row("Total delay (hours an hour)", model, before?.TotalDelay, after.TotalDelay, 1);
        yield return Row("Stops a trip", model, before?.MeanStops, after.MeanStops, 2);
    }

    /// <summary>Rows only for an input that counts people. No simulation has any on foot.</summary>
    private IEnumerable<string[]> People()
    {
        var (before, after) = (study.Before?.FlowEvaluation.Measures, study.After.FlowEvaluation.Measures);
        var hours = study.After.Evaluation.DemandPerHour / 3600;
        if (Math.Abs(after.PersonDelay - after.TotalDelay) > 1e-6 && headline.After.Trip.PersonDelay is { } seconds)
        {
            var earlier = hours * headline.Before?.Trip.PersonDelay;
            yield return Row("Delay in vehicles (person-h/h)", headline.Model, earlier, hours * seconds, 1);
        }

        if (after.PedestrianDelay > 0 || before?.PedestrianDelay > 0)
        {
            var model = FigureSources.Of(study.After.FlowEvaluation);
            yield return Row("Delay on foot (person-h/h)", model, before?.PedestrianDelay, after.PedestrianDelay, 2);
        }
    }

    private IEnumerable<string[]> AtSignals()
    {
        const FigureSource Hcm = FigureSource.Hcm;
        var (before, after) = (headline.Before?.AtSignals, headline.After.AtSignals);
        var unit = LengthUnit.Of(study.Network.Units);
        yield return Row("Highest v/c at a signal", Hcm, before?.VolumeToCapacity, after.VolumeToCapacity, 2);
        yield return InWords("Reserve capacity (%)", service => HcmTables.Reserve(service).TrimEnd('%'));
        yield return InWords("Level of service at signals", HcmTables.Level);
        yield return Row(
            $"Longest 95% queue at a signal ({unit.Symbol})",
            Hcm,
            headline.Before is { } old ? unit.From(old.LongestQueue) : null,
            unit.From(headline.After.LongestQueue),
            0);

        string[] InWords(string name, Func<Service, string> text) =>
            Row(name, Hcm, before is null ? null : text(before), text(after), change: "");
    }
}
