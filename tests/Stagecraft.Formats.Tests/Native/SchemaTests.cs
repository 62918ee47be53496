using System.Reflection;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Json.Schema;
using Stagecraft.Formats.Native;
using Stagecraft.TestSupport;
using YamlDotNet.Serialization;

namespace Stagecraft.Formats.Tests.Native;

/// <summary>Keeps the JSON Schemas and the reference true to the readers and writers.</summary>
public class SchemaTests : NativeFolder
{
    private static readonly JsonSchema PlanSchema = Schema("plan");
    private static readonly JsonSchema NetworkSchema = Schema("network");

    private static readonly List<AllowedKeys> AllKeys =
    [
        .. typeof(AllowedKeys).GetProperties(BindingFlags.Public | BindingFlags.Static)
            .Select(kind => (AllowedKeys)kind.GetValue(null)!),
    ];

    [Fact]
    public void All_that_is_written_fits_its_schema() => Assert.All(Generated.Scenarios.Seeded(15), scenario =>
    {
        Assert.Empty(Misfits(NetworkSchema, Written(scenario, NativeFile.WriteJson)));
        Assert.Empty(Misfits(PlanSchema, Written(scenario.Existing, PlanFile.Write)));
    });

    [Theory]
    [InlineData("junction.yaml")]
    [InlineData("arterial.yaml")]
    [InlineData("bus-route.yaml")]
    [InlineData("case-a.yaml")]
    [InlineData("case-b.yaml")]
    public void An_example_fits_the_schema_and_means_the_same_in_json(string name)
    {
        var yaml = File.ReadAllText(TestEnvironment.Example(name));

        Assert.Empty(Misfits(NetworkSchema, AsJson(yaml)));
        Assert.Equal(Read(yaml), Read(AsJson(yaml), "network.json"));
    }

    [Theory]
    [InlineData("formatVersion: 1", "formatVersion: 3")]
    [InlineData("length: 150", "lenght: 150")]
    [InlineData("length: 150", "length: 0")]
    [InlineData("length: 150", "speed: 50 knots")]
    [InlineData("flow: 600, ", "")]
    [InlineData("flow: 600", "flow: 600, share: 1")]
    [InlineData("flow: 600", "share: 60")]
    [InlineData("timing:", "routes: [{flow: 5}]\ntiming:")]
    [InlineData("turn: left", "turn: port")]
    [InlineData("between: [A, B]", "from: A")]
    [InlineData("[A], length: 40", "[A]")]
    public void The_schema_refuses_what_the_reader_refuses(string from, string to)
    {
        Assert.NotEmpty(FaultsOf(() => Read(Edited(from, to))));
        Assert.NotEmpty(Misfits(NetworkSchema, AsJson(Edited(from, to))));
    }

    [Fact]
    public void The_schemas_have_just_the_keys_that_are_read() => Assert.All(AllKeys, keys =>
    {
        var (network, plan) = (SchemaTree("network"), SchemaTree("plan"));
        var name = Regex.Replace(keys.Kind, " (.)", letter => letter.Groups[1].Value.ToUpperInvariant());
        var definition = name switch
        {
            "network" => network,
            "plan" => plan,
            _ => network["$defs"]![name] ?? plan["$defs"]![name]!,
        };

        Assert.Equal(keys.Names.Order(), definition["properties"]!.AsObject().Select(property => property.Key).Order());
    });

    [Fact]
    public void The_reference_has_a_row_for_just_the_keys_that_are_read() => Assert.All(AllKeys, keys =>
    {
        var chapter = File.ReadAllText(Doc("reference/format.md")).Split("\n## ")
            .Single(text => text.StartsWith($"{keys.Kind}\n", StringComparison.OrdinalIgnoreCase));
        var rows = Regex.Matches(chapter, @"^\| \**`([$\w]+)`", RegexOptions.Multiline);

        Assert.Equal(keys.Names.Order(), rows.Select(row => row.Groups[1].Value).Order());
    });

    private static string Doc(string name) => Path.Combine(TestEnvironment.Repository, "docs", name);

    /// <summary>
    /// The address only lets one schema refer to the other: .NET drops the fragment of a file's address.
    /// </summary>
    private static JsonSchema Schema(string name) =>
        JsonSchema.FromText(
            SchemaTree(name).ToJsonString(), baseUri: new Uri($"https://schema.invalid/{name}.schema.json"));

    private static JsonNode SchemaTree(string name) =>
        JsonNode.Parse(File.ReadAllText(Doc($"schema/{name}.schema.json")))!;

    private static List<string> Misfits(JsonSchema schema, string json)
    {
        var result = schema.Evaluate(JsonElement.Parse(json), new() { OutputFormat = OutputFormat.List });
        var errors = (result.Details ?? []).SelectMany(
            detail => detail.Errors ?? [], (detail, error) => $"{detail.InstanceLocation}: {error}");
        return result.IsValid ? [] : [.. errors];
    }

    /// <summary>By YamlDotNet's own reading, as an editor would see the file.</summary>
    private static string AsJson(string yaml) => JsonSerializer.Serialize(
        new DeserializerBuilder().WithAttemptingUnquotedStringTypeDeserialization().Build().Deserialize(yaml));
}
