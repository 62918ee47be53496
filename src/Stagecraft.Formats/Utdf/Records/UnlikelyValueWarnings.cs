namespace Stagecraft.Formats.Utdf.Records;

/// <summary>Finds a number that is within its record's range, but is seldom what its author meant.</summary>
internal static class UnlikelyValueWarnings
{
    /// <summary>The warning for a cell; null if it needs none.</summary>
    public static string? In(UtdfSection section, string record, string text, double number) => (section, record) switch
    {
        (UtdfSection.Lanes, "Growth") when number is > 0 and <= 20 =>
            "Growth is a percentage of the Volume, so these leave little traffic. For 5% more, write 105",
        (UtdfSection.Lanes, "HeavyVehicles") when number is > 0 and < 0.5 =>
            "HeavyVehicles is a percentage, so these mean next to none. For 5%, write 5",
        (_, "Volume" or "SatFlow" or "SatFlowPerm" or "IdealFlow" or "Peds" or "Distance" or "Storage")
            when number < 100 && Quantity.AsThousands(text.TrimStart('*')) is not null =>
            $"{record} is read with three decimals. If its mark parts thousands, leave the mark out",
        _ => null,
    };
}
