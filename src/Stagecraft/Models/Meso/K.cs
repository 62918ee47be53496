namespace Stagecraft.Meso;

internal static class K
{
    private static double Of(string name, double usual) =>
        Environment.GetEnvironmentVariable("K_" + name) is { } text ? double.Parse(text) : usual;

    public static double Lag = Of("Lag", 1), Start = Of("Start", 0.3), Gap = Of("Gap", 1), Clear = Of("Clear", 0.5),
        Patience = Of("Patience", 90), Wave = Of("Wave", 1), Change = Of("Change", 10), Wrong = Of("Wrong", 15), Plan = Of("Plan", 50),
        Brake = Of("Brake", 1), Yellow = Of("Yellow", 0.5), Look = Of("Look", 7), Inside = Of("Inside", 0), Fork = 1, Full = 100, Route = Of("Route", 1),
        Euler = Of("Euler", 0.5), Noise = Of("Noise", 0.15), Junction = Of("Junction", 0), Kin = Of("Kin", 0), Warm = Of("Warm", 120), Ins = Of("Ins", 0), Least = Of("Least", 0.4);
}
