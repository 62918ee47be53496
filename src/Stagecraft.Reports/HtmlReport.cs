using System.Security.Cryptography;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Unicode;
using Fluid;
using Stagecraft.Plans;
using Stagecraft.Reports.Page;
using Stagecraft.Search;

namespace Stagecraft.Reports;

/// <summary>A timing as one web page that needs no other file.</summary>
public static class HtmlReport
{
    private static readonly Lazy<IFluidTemplate> Template = new(() =>
        new FluidParser(new FluidParserOptions { AllowFunctions = true }).Parse(EmbeddedAssets.Read(
            "table-and-picture-macros.liquid", "head.liquid", "summary.liquid", "map-and-corridors.liquid",
            "capacity-and-lanes.liquid", "controllers.liquid", "other-models.liquid", "alternatives.liquid",
            "run-record.liquid")));

    /// <summary>Writes the page in UTF-8. The same result gives the same bytes.</summary>
    /// <param name="scenario">What was optimised.</param>
    /// <param name="result">
    /// What the search found. With <see cref="SearchOptions.Explain"/>, the page also shows what came next best.
    /// </param>
    /// <param name="stream">Where to write. It is left open.</param>
    public static void Write(Scenario scenario, SearchResult result, Stream stream) =>
        Write(Study.Of(scenario, result), stream);

    /// <summary>Measures a plan beside the existing timing, and writes the page in UTF-8.</summary>
    /// <param name="scenario">The network.</param>
    /// <param name="plan">A timing for every controller; null to report on the existing one alone.</param>
    /// <param name="stream">Where to write. It is left open.</param>
    /// <exception cref="ArgumentException">The timing does not fit the network, or lacks a controller.</exception>
    public static void WriteEvaluation(Scenario scenario, Timing? plan, Stream stream) =>
        Write(plan is null ? Study.OfTiming(scenario, scenario.Existing) : Study.OfPlan(scenario, plan), stream);

    /// <summary>Writes the page of a study in UTF-8, and leaves the stream open.</summary>
    public static void Write(Study study, Stream stream) => Write(new ReportPage(study), stream);

    /// <summary>The files of a study's report, with <c>report.html</c> first.</summary>
    /// <param name="study">What the report shows.</param>
    /// <param name="export">Whether to add its tables and pictures, as <c>tables/*.csv</c> and
    /// <c>pictures/*.svg</c>.</param>
    /// <returns>
    /// The relative path of each file, which holds no name from the input, and a function that writes the file and
    /// leaves the stream open.
    /// </returns>
    public static IReadOnlyList<(string Path, Action<Stream> Write)> FilesOf(Study study, bool export = false)
    {
        var page = new ReportPage(study);
        return [("report.html", stream => Write(page, stream)), .. export ? page.Contents.Files : []];
    }

    /// <summary>Starts to parse the templates on another thread, so that the first page is written sooner.</summary>
    public static void Prepare() => Task.Run(() => Template.Value);

    /// <summary>A style sheet or script of the report, for another page that shows a study's tables and maps.</summary>
    /// <param name="name"><c>exhibits.css</c>, <c>sort-table.js</c> or <c>zoom-map.js</c>.</param>
    /// <returns>Its text; null for any other name.</returns>
    public static string? ReadAsset(string name) =>
        name is "exhibits.css" or "sort-table.js" or "zoom-map.js" ? EmbeddedAssets.Read(name) : null;

    private static void Write(ReportPage page, Stream stream)
    {
        var script = EmbeddedAssets.Read("zoom-map.js", "sort-table.js", "report.js");
        var context = new TemplateContext(page)
            .SetValue("Styles", EmbeddedAssets.Read("exhibits.css", "report.css"))
            .SetValue("Script", script)
            .SetValue("ScriptHash", Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(script))));
        using var writer = new StreamWriter(stream, leaveOpen: true);
        Template.Value.RenderAsync(writer, HtmlEncoder.Create(UnicodeRanges.All), context)
            .AsTask().GetAwaiter().GetResult();
    }
}
