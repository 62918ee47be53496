using System.IO.Compression;
using System.Xml.Linq;

namespace Stagecraft.Formats.Tests.Counts;

/// <summary>Writes the least that makes an <c>.xlsx</c> file, with every cell as text.</summary>
internal static class TinyWorkbook
{
    private const string Office = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    private static readonly XNamespace Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private static readonly XNamespace Package = "http://schemas.openxmlformats.org/package/2006/relationships";

    public static void Save(string path, params (string Name, string Csv)[] sheets)
    {
        using var savedWork = ZipFile.Open(path, ZipArchiveMode.Create);
        var (names, links) = (new XElement(Main + "sheets"), new XElement(Package + "Relationships"));
        foreach (var (place, (name, csv)) in sheets.Index())
        {
            var id = $"sheet{place + 1}";
            names.Add(Element(Main + "sheet", ("name", name), ("sheetId", place + 1), (XName.Get("id", Office), id)));
            links.Add(Element(
                Package + "Relationship", ("Id", id), ("Type", $"{Office}/worksheet"), ("Target", $"{id}.xml")));
            var rows = csv.Split('\n').Select(line => new XElement(Main + "row", line.Split(',').Select(Cell)));
            Add($"xl/{id}.xml", new XElement(Main + "worksheet", new XElement(Main + "sheetData", rows)));
        }

        Add("xl/workbook.xml", new XElement(Main + "workbook", names));
        Add("xl/_rels/workbook.xml.rels", links);

        void Add(string name, XElement root)
        {
            using var entry = savedWork.CreateEntry(name).Open();
            root.Save(entry, SaveOptions.DisableFormatting);
        }
    }

    private static XElement Cell(string text) =>
        new(Main + "c", new XAttribute("t", "inlineStr"), new XElement(Main + "is", new XElement(Main + "t", text)));

    private static XElement Element(XName name, params (XName Name, object Value)[] attributes) =>
        new(name, attributes.Select(attribute => new XAttribute(attribute.Name, attribute.Value)));
}
