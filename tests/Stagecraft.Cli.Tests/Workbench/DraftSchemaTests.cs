using System.Text.Json;
using System.Text.Json.Nodes;
using Json.Schema;
using Stagecraft.TestSupport;

namespace Stagecraft.Cli.Tests.Workbench;

/// <summary>Keeps the JSON Schema of a draft true to what the workbench writes and reads.</summary>
public class DraftSchemaTests : CommandTests
{
    private static readonly string SchemaText =
        File.ReadAllText(Path.Join(TestEnvironment.Repository, "docs/schema/draft.schema.json"));

    private static readonly JsonSchema Schema = JsonSchema.FromText(SchemaText);

    private string Town => Folder.PathOf("town.yaml");

    [Fact]
    public async Task A_draft_with_everything_in_it_fits_the_schema_and_has_all_its_keys()
    {
        var (text, schema) = (await FullDraftAsync(), JsonNode.Parse(SchemaText)!);

        var described = schema["$defs"]!.AsObject().Select(definition => definition.Value!).Append(schema)
            .SelectMany(definition => definition["properties"]?.AsObject() ?? []).Select(property => property.Key);

        Assert.True(Fits(text));
        Assert.Equal(described.Distinct().Order(), KeysIn(JsonNode.Parse(text)).Distinct().Order());
    }

    [Fact]
    public async Task The_autosave_of_an_imported_network_fits_the_schema()
    {
        using var bench = new Opened(Network, "-o", Out);

        await bench.DoAsync("offset", new { Controller = "X", Seconds = 7 });

        Assert.True(Fits(File.ReadAllText(Written("autosave-1.json"))));
    }

    [TheoryWith(Needs.Time)]
    [InlineData("\"formatVersion\": 1,", "\"formatVersion\": 2,", "Update Stagecraft")]
    [InlineData("\"confirmed\": false,", "", "has no 'confirmed'")]
    [InlineData("\"lanes\": 1", "\"lanes\": 0", "needs from 1 to 6 lanes")]
    [InlineData("\"speed\"", "\"sped\"", "Did you mean 'speed'?")]
    [InlineData("\"west\"", "\"up\"", "Use one of")]
    public async Task A_draft_that_the_schema_refuses_is_reported_and_left_as_it_is(string from, string to, string why)
    {
        var damaged = (await FullDraftAsync()).Replace(from, to);
        File.WriteAllText(Written("draft.json"), damaged);

        using var bench = new Opened(Town, "-o", Out);
        var messages = (await bench.ViewAsync()).GetProperty("news");
        await bench.SaveAsync();

        Assert.False(Fits(damaged));
        Assert.Contains(why, Assert.Single(messages.EnumerateArray()).GetString());
        Assert.Equal(damaged, File.ReadAllText(Written("draft.json")));
    }

    private static bool Fits(string json) => Schema.Evaluate(JsonElement.Parse(json)).IsValid;

    private static IEnumerable<string> KeysIn(JsonNode? node) => node switch
    {
        JsonObject map => map.SelectMany(entry => KeysIn(entry.Value).Append(entry.Key)),
        JsonArray list => list.SelectMany(KeysIn),
        _ => [],
    };

    private async Task<string> FullDraftAsync()
    {
        using var bench = new Opened(Town, "-o", Out);
        await bench.PlaceAsync();
        await bench.PlaceAsync(stem: "south", east: 300);
        await bench.DoAsync("join", new { One = "J1", Other = "J2" });
        await bench.DesignAsync(new { Side = "west", Street = "High Street", Crossing = 80 });
        await bench.DoAsync("keep", new { Name = "am" });
        await bench.SaveAsync();
        return File.ReadAllText(Written("draft.json"));
    }
}
