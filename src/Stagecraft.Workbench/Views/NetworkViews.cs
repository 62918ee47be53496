using System.Text.Json;
using Stagecraft.Plans;
using Stagecraft.Reports;
using Stagecraft.Reports.Capacity;
using Stagecraft.Reports.Maps;
using Stagecraft.Reports.Page;

namespace Stagecraft.Workbench.Views;

/// <summary>The views of the whole network under the plan in hand.</summary>
internal static class NetworkViews
{
    public static object Map(ViewContext scene)
    {
        var links = scene.LinksTo("controllers");
        return new
        {
            Maps = Shading.For(scene.Today, scene.Plan).ConvertAll(shading =>
                new { Title = shading.Name, scene.Cache.Map.Draw(shading, scene.Plan.Timing, links).Markup }),
        };
    }

    public static object Measures(ViewContext scene, IEnumerable<string> warnings, IEnumerable<string> notes)
    {
        var (labels, study) = (scene.Labels, new Study(scene.Work.Scenario, scene.Today, scene.Plan));
        var links = scene.LinksTo("controllers").ToDictionary(link => labels.Tag(link.Key), link => link.Value);
        var (exhibits, hcm) = (new Exhibits(links), new HcmTables(scene.Today?.Rating, scene.Plan.Rating));
        TableExhibit?[] tables =
        [
            exhibits.Table("junctions", "Junctions, by the HCM", hcm.Junctions()),
            LaneTable.Of(study, labels, exhibits),
            exhibits.Table(
                "crossings", "Crossings", MeasureTables.Crossings(scene.Today?.Evaluation, scene.Plan.Evaluation)),
        ];
        return new
        {
            Capacity = hcm.Summary,
            Approvals = Approval.Among(study.Changes.Select(labels.Worded)),
            Breaches = study.Safety.Breaches.Select(breach => $"{breach}"),
            Flaws = study.Safety.Flaws.Select(flaw => $"{flaw}"),
            Warnings = warnings,
            Notes = notes,
            Tables = tables.OfType<TableExhibit>().Select(Shown).ToList(),
        };
    }

    public static object Optimise(ViewContext scene) => new
    {
        Controllers =
            scene.Work.Network.Controllers.Select(each => new { each.Id, Name = scene.NameOf(each.Id), each.Locked }),
        Liberties =
            from liberty in Enum.GetValues<Liberty>()
            where int.IsPow2((int)liberty)
            select new { Id = JsonNamingPolicy.CamelCase.ConvertName($"{liberty}"), Name = Approval.TitleOf(liberty) },
    };

    /// <summary>A table as the page takes it; null if it has no rows.</summary>
    public static object? Shown(string title, TextTable table) =>
        table.Rows.Count == 0 ? null : Shown(new TableExhibit("", title, table, new Dictionary<string, string>()));

    private static object Shown(TableExhibit table) =>
        new { table.Title, table.Table.Columns, Rows = table.Rows.ToList() };
}
