namespace Stagecraft.Reports.Differences;

/// <summary>Says where a study's models differ, and why.</summary>
internal sealed class DifferenceText(Study study)
{
    private readonly ValueList<ModelDifference> differences = study.FindDifferences();

    /// <summary>They give no figure, so that they can stand beside the reported ones.</summary>
    public List<string> Sentences() =>
    [
        .. from difference in differences
           let place = difference.LaneGroup is { } id ? $"of {id}" : "in the network"
           let timing = difference.IsBefore ? " today" : ""
           let way = difference.Other.Value > difference.Reported.Value ? "higher" : "lower"
           let finding = $"the {NameOf(difference.Quantity)} {place}{timing} is {way}. "
               + $"Likely cause: {CausesOf(difference)}."
           group difference.Other.Model.InWords() by finding into models
           select $"By {Wording.List([.. models])}, {models.Key}",
    ];

    public TextTable Table()
    {
        Column[] columns =
        [
            Column.Text("Timing"), Column.Text("Where"), Column.Text("Quantity"), Column.Number("Reported"),
            Column.Text("Other model"), Column.Number("Its figure"), Column.Text("Likely cause"),
        ];
        var first = study.Before is null ? 1 : 0;
        return new(columns[first..], [.. differences.Select(difference => Row(difference)[first..])]);
    }

    /// <summary>How the models treat each cause that is named.</summary>
    public List<string> Explanations() =>
    [
        .. from cause in differences.SelectMany(difference => difference.Causes).Distinct().Order()
           let words = Describe(cause)
           select $"{char.ToUpperInvariant(words.Name[0])}{words.Name[1..]}. {words.Explanation}",
    ];

    private static string NameOf(ComparedQuantity quantity) => quantity switch
    {
        ComparedQuantity.Delay => "delay",
        ComparedQuantity.Stops => "number of stops",
        ComparedQuantity.Gain => "gain",
        _ => "v/c",
    };

    private static string CausesOf(ModelDifference difference) => difference.Causes.Count == 0
        ? "not known"
        : string.Join("; ", difference.Causes.Select(cause => Describe(cause).Name));

    private static (string Name, string Explanation) Describe(DifferenceCause cause) => cause switch
    {
        DifferenceCause.Overload => (
            "traffic at or over capacity",
            "A little less capacity then gives far more delay and stops, so small differences between models grow."),
        DifferenceCause.ShortBay => (
            "a bay shorter than the queue",
            "In a simulation, a queue in the bay or beside it blocks the other. The formulas use a mean loss."),
        DifferenceCause.Spillback => (
            "a queue that spills back",
            "In a simulation, a full street holds up the junction behind it, and the delay is counted there. "
                + "The HCM rates each junction as if its exits were free."),
        DifferenceCause.OverloadUpstream => (
            "an overload upstream",
            "The HCM takes all the demand to arrive. In the other models, only what gets through upstream does."),
        DifferenceCause.SlowDriving => (
            "slow driving and waiting to enter",
            "A simulation counts all the time that a driver loses. The formulas count only that at stop lines."),
        DifferenceCause.PermittedTurn => (
            "a permitted turn",
            "The models count its gaps, and those who leave as the green ends, in different ways."),
        DifferenceCause.TurnOnRed => (
            "turns on red",
            "In a simulation, a driver at the head of the queue turns in any gap, also from a shared lane. The "
                + "formulas allow for less of that."),
        DifferenceCause.StopSign => (
            "a stop or give-way sign",
            "A simulation's drivers wait for real gaps. The formulas use mean flows, and the HCM adds 5 s to stop."),
        DifferenceCause.Actuation => (
            "actuation",
            "A simulation runs the controller's logic in every cycle. The HCM and the default flow model use its mean "
                + "greens, and the other flow models its full greens."),
        _ => (
            "platoons from a signal upstream",
            "Delay depends on just when a platoon meets the green. A turn also finds gaps between platoons, where the "
                + "HCM takes the opposing flow as random."),
    };

    private static string[] Row(ModelDifference difference)
    {
        var (quantity, scale, decimals) = difference switch
        {
            { Quantity: ComparedQuantity.Delay, LaneGroup: null } => ("Delay (s a trip)", 1, 1),
            { Quantity: ComparedQuantity.Delay } => ("Delay (s)", 1, 1),
            { Quantity: ComparedQuantity.Stops } => ("Stops a trip", 1, 2),
            { Quantity: ComparedQuantity.Gain } => ("Delay saved (%)", 100, 1),
            _ => ("v/c", 1, 2),
        };
        return
        [
            difference.IsBefore ? "Before" : "After", difference.LaneGroup ?? "The network", quantity,
            Wording.Number(scale * difference.Reported.Value, decimals), difference.Other.Model.Title(),
            Wording.Number(scale * difference.Other.Value, decimals), CausesOf(difference),
        ];
    }
}
