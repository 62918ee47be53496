namespace Stagecraft.TestSupport;

/// <summary>Where tests find the repository, the real scenarios, SUMO and Chromium.</summary>
public static class TestEnvironment
{
    public static string Repository { get; } = FindRepository();

    /// <summary>The folder of real scenarios and independent tools, which is not part of the repository.</summary>
    public static string Data { get; } =
        Path.GetFullPath(Environment.GetEnvironmentVariable("STAGECRAFT_DATA") ?? "../shared", Repository);

    public static string? Chromium => OnPath("chromium");

    public static string Example(string name) => Path.Combine(Repository, "examples", name);

    public static string Utdf(string name) => Path.Combine(Data, "utdf", $"{name}.csv");

    public static string ScenarioConfig(string name) =>
        Directory.GetFiles(Path.Combine(Data, "scenarios", name), "*.sumocfg").Single();

    /// <summary>Why a test with these needs cannot run here, or null if it can.</summary>
    public static string? Lacking(Needs needs)
    {
        if (Environment.GetEnvironmentVariable("STAGECRAFT_QUICK") == "1")
        {
            return "Not in the quick lane: unset STAGECRAFT_QUICK.";
        }

        if (needs.HasFlag(Needs.Data) && !Directory.Exists(Path.Combine(Data, "scenarios")))
        {
            return "Needs the real scenarios: set STAGECRAFT_DATA to their folder.";
        }

        return needs.HasFlag(Needs.Sumo) && OnPath("sumo") is null ? "Needs SUMO: apt-get install sumo sumo-tools."
            : needs.HasFlag(Needs.Chromium) && Chromium is null ? "Needs Chromium: apt-get install chromium."
            : null;
    }

    private static string? OnPath(string program) => (Environment.GetEnvironmentVariable("PATH") ?? "")
        .Split(Path.PathSeparator)
        .Select(folder => Path.Combine(folder, OperatingSystem.IsWindows() ? $"{program}.exe" : program))
        .FirstOrDefault(File.Exists);

    private static string FindRepository()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "Stagecraft.slnx")))
        {
            folder = folder.Parent ?? throw new InvalidOperationException("The tests run outside the repository.");
        }

        return folder.FullName;
    }
}
