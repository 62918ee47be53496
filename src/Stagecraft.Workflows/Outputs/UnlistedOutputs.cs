using System.Text;
using System.Text.RegularExpressions;
using Stagecraft.Formats;

namespace Stagecraft.Workflows;

/// <summary>Recognises the files of the first release, which wrote no <see cref="OutputManifest"/>.</summary>
/// <remarks>
/// A file is that release's if it has one of its names and starts as it wrote it. It is unchanged if the report holds
/// an exact copy, or if it was last written together with another such file.
/// </remarks>
internal sealed partial class UnlistedOutputs
{
    /// <summary>A run writes each file within this time of the one before. A person's edit comes later.</summary>
    private static readonly TimeSpan Together = TimeSpan.FromSeconds(2);

    private readonly string folder;
    private readonly string report = "";
    private readonly DateTime reportTime = DateTime.MaxValue;

    private UnlistedOutputs(string folder)
    {
        this.folder = folder;
        var path = PathOf(OutputNames.Report);
        if (File.Exists(path) && TextOf(path) is var page && page.Contains("<p>Made by Stagecraft <code>"))
        {
            (report, reportTime) = (page, File.GetLastWriteTimeUtc(path));
        }
    }

    /// <summary>The manifest that the folder would have.</summary>
    public static OutputManifest In(string folder)
    {
        var outputs = new UnlistedOutputs(folder);
        var files = outputs.Names().Where(outputs.IsRecognised)
            .Select(name => (Name: name, Time: File.GetLastWriteTimeUtc(outputs.PathOf(name))))
            .OrderBy(file => file.Time).ToList();
        var manifest = new OutputManifest();
        foreach (var (place, (name, time)) in files.Index())
        {
            var withAnother = (place > 0 && time - files[place - 1].Time <= Together)
                || (place + 1 < files.Count && files[place + 1].Time - time <= Together);
            var isUnchanged = IsExport(name) ? outputs.IsUnchangedExport(name, time, withAnother) : withAnother;
            var hash = isUnchanged ? OutputManifest.HashOf(outputs.PathOf(name)) : null;
            manifest.Hashes[name] = hash ?? OutputManifest.UnknownHash;
        }

        return manifest;
    }

    private static bool IsExport(string name) => ExportName().IsMatch(name);

    /// <summary>With any byte-order mark. Empty if it cannot be read, so that it is not recognised.</summary>
    private static string TextOf(string path)
    {
        try
        {
            return Encoding.UTF8.GetString(InputFile.ReadBytes(path));
        }
        catch (InputException)
        {
            return "";
        }
    }

    private string PathOf(string name) => Path.Combine(folder, name);

    private IEnumerable<string> Names() =>
        from subfolder in OutputNames.ExportFolders.Prepend("")
        where Directory.Exists(PathOf(subfolder))
        from path in Directory.EnumerateFiles(PathOf(subfolder), "*", new EnumerationOptions())
        select subfolder is "" ? Path.GetFileName(path) : $"{subfolder}/{Path.GetFileName(path)}";

    private bool IsRecognised(string name) => name switch
    {
        OutputNames.Plan => PlanStart().IsMatch(TextOf(PathOf(name))),
        OutputNames.Signals => TextOf(PathOf(name)).Contains(" programID=\"stagecraft"),

        // It looks like any other UTDF file, so only the report's command shows that it was written here.
        OutputNames.Utdf => UtdfCommand().IsMatch(report),
        _ when !IsExport(name) && !ComparisonName().IsMatch(name) => false,
        _ when name.EndsWith(".svg", StringComparison.Ordinal) => PictureStart().IsMatch(TextOf(PathOf(name))),
        _ when IsExport(name) => TextOf(PathOf(name)).StartsWith('\uFEFF'),
        _ => ComparisonStart().IsMatch(TextOf(PathOf(name))),
    };

    /// <summary>One that is older than the report was exported with an earlier report.</summary>
    private bool IsUnchangedExport(string name, DateTime written, bool withAnother)
    {
        var text = TextOf(PathOf(name));
        var copy = name.EndsWith(".svg", StringComparison.Ordinal)
            ? text
            : $"base64,{Convert.ToBase64String(Encoding.UTF8.GetBytes(text))}\"";
        return (withAnother && written < reportTime) || report.Contains(copy, StringComparison.Ordinal);
    }

    [GeneratedRegex(
        @"^tables/(bands|controllers|crossings|cycles|files|gains|imbalances|junctions|lane-groups|measures|options" +
        @"|sequences|simulated|stages|sumo|traffic|controller-\d+-[a-z]+(-\d+)?)\.csv$" +
        @"|^pictures/(cycles|gains|map-[a-z]+|lane-group-\d+|corridor-\d+(-[a-z0-9]+)+" +
        @"|controller-\d+(-[a-z]+)+)\.svg$")]
    private static partial Regex ExportName();

    [GeneratedRegex(@"^((methods|convergence|combinations)\.(csv|svg)|runs\.csv)$")]
    private static partial Regex ComparisonName();

    [GeneratedRegex(@"\A\{\s*""formatVersion"": 1,\s*""controllers""")]
    private static partial Regex PlanStart();

    [GeneratedRegex(@"\A(<\?xml[^>]*>\s*)?<svg width=""[^>]* font-family=""system-ui, sans-serif""")]
    private static partial Regex PictureStart();

    [GeneratedRegex(@"\A(method,(criterion,runs|seed,value|seed,evaluations),|rank,""?sequence at )")]
    private static partial Regex ComparisonStart();

    [GeneratedRegex(@"<pre>stagecraft optimize [^<]*?\.csv(\.gz)?(&#x27;)? -o out", RegexOptions.IgnoreCase)]
    private static partial Regex UtdfCommand();
}
