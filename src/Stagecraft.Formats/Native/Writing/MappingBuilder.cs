using System.Text.Json;
using System.Text.Json.Nodes;

namespace Stagecraft.Formats.Native.Writing;

/// <summary>Builds a mapping key by key, leaving out whatever the reader would assume.</summary>
internal static class MappingBuilder
{
    /// <summary>Adds a key, unless its value is null.</summary>
    public static JsonObject With(this JsonObject map, string key, JsonNode? value)
    {
        if (value is not null)
        {
            map.Add(key, value);
        }

        return map;
    }

    /// <summary>Adds a key, unless its value is the usual one.</summary>
    public static JsonObject With(this JsonObject map, string key, JsonNode? value, JsonNode? unless) =>
        JsonNode.DeepEquals(value, unless) ? map : map.With(key, value);

    /// <summary>Adds a list, unless it is empty.</summary>
    public static JsonObject WithAny(this JsonObject map, string key, IEnumerable<JsonNode> items) =>
        map.With(key, ListOf(items) is { Count: > 0 } list ? list : null);

    public static JsonArray ListOf(IEnumerable<JsonNode> items) => new([.. items]);

    public static JsonArray ListOf(IEnumerable<string> ids) => ListOf(ids.Select(id => (JsonNode)id));

    public static string NameOf(Enum choice) => JsonNamingPolicy.CamelCase.ConvertName($"{choice}");

    /// <summary>A single id needs no brackets.</summary>
    public static JsonNode OneOrList(IReadOnlyList<string> ids) => ids is [var only] ? only : ListOf(ids);
}
