using Stagecraft.Formats.Sumo.Xml;

namespace Stagecraft.Formats.Sumo.Signals.Nema;

/// <summary>One phase of a NEMA programme. Times are in seconds.</summary>
/// <param name="Number">Its name.</param>
/// <param name="State">What it shows during its green.</param>
/// <param name="Green">Its longest green.</param>
/// <param name="Yellow">Its yellow.</param>
/// <param name="Red">Its all-red.</param>
internal sealed record NemaPhase(string Number, string State, double Green, double Yellow, double Red)
{
    public double MinGreen { get; init; }

    /// <summary>For how long its green lasts after its detectors are free.</summary>
    public double Extension { get; init; }

    /// <summary>1 for the main street and 2 for the side street, once it has been laid out.</summary>
    public int Barrier { get; init; }

    /// <summary>1 or 2, once it has been laid out.</summary>
    public int Ring { get; init; }

    /// <summary>When its green starts, once it has been laid out.</summary>
    public double Start { get; init; }

    public double Split => Green + Yellow + Red;

    /// <summary>Its green, yellow and all-red.</summary>
    public Phase[] Parts => [new(Green, State), new(Yellow, Ending('y')), new(Red, Ending('r'))];

    public static NemaPhase Read(SumoElement element, Phase phase)
    {
        var green = element.Time("maxDur") is >= 0.001 and var longest ? Math.Round(longest, 3) : phase.Duration;
        return new(element["name"] ?? "", phase.State, green, element.Amount("yellow") ?? 0, element.Amount("red") ?? 0)
        {
            MinGreen = Math.Min(green, element["minDur"] is null ? phase.Duration : Math.Max(1, phase.MinDuration)),
            Extension = element.Amount("vehext") ?? 0,
        };
    }

    private string Ending(char letter) => State.Replace('G', letter).Replace('g', letter);
}
