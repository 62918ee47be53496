using System.Security.Cryptography;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Unicode;
using Fluid;
using Stagecraft.Flow;
using Stagecraft.Plans;
using Stagecraft.Reports.Capacity;
using Stagecraft.Reports.Page;
using Stagecraft.Search;

namespace Stagecraft.Reports;

/// <summary>A timing as one web page that needs no other file.</summary>
public static class HtmlReport
{
    private static readonly Lazy<IFluidTemplate> Template = new(() =>
        new FluidParser(new FluidParserOptions { AllowFunctions = true }).Parse(Assets.Read(
            "exhibits.liquid", "head.liquid", "summary.liquid", "network.liquid", "why.liquid", "details.liquid",
            "controllers.liquid", "record.liquid")));

    /// <summary>Writes the page in UTF-8. The same result gives the same bytes.</summary>
    /// <param name="scenario">What was optimised.</param>
    /// <param name="result">
    /// What the search found. With <see cref="SearchOptions.Explain"/>, the page also shows what came next best.
    /// </param>
    /// <param name="stream">Where to write. It is left open.</param>
    public static void Write(Scenario scenario, SearchResult result, Stream stream)
    {
        var corridors = new CorridorChoice(scenario.Network).Busiest;
        Write(new ReportPage(Study.Of(scenario, result, corridors, Environment.ProcessorCount)), stream);
    }

    /// <summary>Measures a plan beside the existing timing, and writes the page in UTF-8.</summary>
    /// <param name="scenario">The network.</param>
    /// <param name="plan">A timing for every controller; null to report on the existing one alone.</param>
    /// <param name="stream">Where to write. It is left open.</param>
    /// <exception cref="ArgumentException">The timing does not fit the network, or lacks a controller.</exception>
    public static void WriteEvaluation(Scenario scenario, Timing? plan, Stream stream)
    {
        var corridors = new CorridorChoice(scenario.Network).Busiest;
        var study = plan is null
            ? Study.OfTiming(scenario, scenario.Existing, ModelKind.Auto, corridors)
            : Study.OfPlan(scenario, plan, ModelKind.Auto, corridors);
        Write(new ReportPage(study), stream);
    }

    /// <summary>Parses the templates on another thread, which would otherwise hold up the first page.</summary>
    internal static void Prepare() => Task.Run(() => Template.Value);

    internal static void Write(ReportPage page, Stream stream)
    {
        var script = Assets.Read("zoom-map.js", "sort-table.js", "report.js");
        var context = new TemplateContext(page)
            .SetValue("Styles", Assets.Read("exhibits.css", "report.css"))
            .SetValue("Script", script)
            .SetValue("ScriptHash", Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(script))));
        using var writer = new StreamWriter(stream, leaveOpen: true);
        Template.Value.RenderAsync(writer, HtmlEncoder.Create(UnicodeRanges.All), context)
            .AsTask().GetAwaiter().GetResult();
    }
}
