using System.ComponentModel;
using System.Diagnostics;
using System.Text.RegularExpressions;
using Stagecraft.Formats.Sumo.Simulation;

namespace Stagecraft.Formats.Sumo;

/// <summary>Finds the version of SUMO that a scenario is meant for.</summary>
internal static partial class SumoVersionDetection
{
    /// <summary>Characters at the start of a file. SUMO's header is long, as it lists every option used.</summary>
    private const int HeaderLength = 32_000;

    private static readonly Version Measured = new(1, 15);

    private static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(10);

    private static readonly Lazy<Version?> Installed = new(() => Ask(SumoProgram.Find("sumo").File));

    /// <summary>The installed SUMO is asked only if no version is given, and then once in a process.</summary>
    public static SumoVersion For(Version? given, IEnumerable<string> files) =>
        given is not null ? new(given, SumoVersionSource.Option)
        : Installed.Value is { } installed ? new(installed, SumoVersionSource.Installed)
        : FromFiles(files);

    public static SumoVersion FromFiles(IEnumerable<string> files) => files.Select(NamedIn).Max() is { } newest
        ? new(newest, SumoVersionSource.File)
        : new(Measured, SumoVersionSource.Assumed);

    /// <summary>Reads 1.27, 1.27.1, or v1_27_0+123-abc as a nightly build has it; null if the text has none.</summary>
    public static Version? Parse(string text) =>
        Number().Match(text) is { Success: true } found ? new Version(found.Value.Replace('_', '.')) : null;

    /// <summary>Null if the program is missing or gives no version.</summary>
    private static Version? Ask(string program)
    {
        var start = new ProcessStartInfo(program, ["--version"])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        try
        {
            // Its few lines fit in the pipe, so it can end before they are read.
            using var process = Process.Start(start)!;
            if (process.WaitForExit(LongestWait))
            {
                return process.ExitCode == 0 ? Parse(process.StandardOutput.ReadLine() ?? "") : null;
            }

            process.Kill(entireProcessTree: true);
            return null;
        }
        catch (Win32Exception)
        {
            return null;
        }
    }

    private static Version? NamedIn(string file)
    {
        try
        {
            using var text = InputFile.OpenText(file);
            var header = new char[HeaderLength];
            var mentions = Mention().Matches(new string(header, 0, text.ReadBlock(header)));
            return mentions.Select(mention => Parse(mention.Groups[1].Value)).Max();
        }
        catch (InputException)
        {
            return null; // Reading the file in earnest reports the fault.
        }
    }

    [GeneratedRegex(@"(?<![0-9])[0-9]{1,3}[._][0-9]{1,3}([._][0-9]{1,3})?(?![0-9])")]
    private static partial Regex Number();

    [GeneratedRegex("""(?:by (?:Eclipse )?SUMO \S+ (?:Version )?|<net [^<>]*?\bversion=["'])(v?[0-9._]+)""")]
    private static partial Regex Mention();
}
