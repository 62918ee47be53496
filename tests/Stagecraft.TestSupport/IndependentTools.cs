using System.Text.Json;

namespace Stagecraft.TestSupport;

/// <summary>The independent tools that say how good and how safe a SUMO plan is.</summary>
public static class IndependentTools
{
    public static Verdict Judge(string config, string signals, params string[] options) =>
        Judge(config, [signals], options);

    /// <summary>With no file of signals, it judges the scenario's own.</summary>
    public static Verdict Judge(string config, string[] signals, params string[] options)
    {
        var output = ExternalProgram.RunTool("judge.py", [config, .. signals, .. options]).Succeeded().Output;
        var figures = JsonSerializer.Deserialize<Dictionary<string, double>>(output)!;
        return new Verdict(figures["delay_median"], figures["delay_worst"], figures["stops"], figures["delay"])
        {
            Vehicles = figures["vehicles"],
            Teleports = figures["teleports"],
            Collisions = figures["collisions"],
        };
    }

    /// <summary>One line for each breach.</summary>
    public static List<string> Audit(string config, string signals)
    {
        var audit = ExternalProgram.RunTool("audit.py", config, signals);
        var lines = audit.Output.Split('\n', StringSplitOptions.RemoveEmptyEntries);
        return lines is [.. var breaches, var count] && count == $"{breaches.Length} breaches"
            ? [.. breaches]
            : throw new InvalidOperationException($"The audit did not finish: {audit.Errors}");
    }
}

/// <summary>Seconds of delay, and stops, for each vehicle in SUMO.</summary>
public sealed record Verdict(double MedianDelay, double WorstDelay, double Stops, double MeanDelay)
{
    /// <summary>In the mean run, as are the teleports and collisions.</summary>
    public double Vehicles { get; init; }

    public double Teleports { get; init; }

    public double Collisions { get; init; }
}
