using System.ComponentModel;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using Stagecraft.Formats.Native.Reading;
using Stagecraft.Formats.Native.Syntax;
using Stagecraft.Formats.Native.Writing;
using Stagecraft.Networks;

namespace Stagecraft.Formats.Native;

/// <summary>
/// Saves a caller's own record as a JSON file with a <c>formatVersion</c> of 1, and reads it as carefully as a native
/// file: all faults are reported together, each with its line, and a misspelt key gets a suggestion.
/// </summary>
/// <remarks>
/// A record's properties are its keys, in camel case, and are required unless they are nullable. Each is a
/// <see cref="string"/>, <see cref="bool"/>, <see cref="int"/>, <see cref="double"/>, enumeration, <see cref="Point"/>,
/// another such record, or an array of these. A <see cref="DisplayNameAttribute"/> says what faults call a record.
/// </remarks>
public static class JsonRecordFile
{
    private static readonly JsonSerializerOptions Style = new(JsonSerializerDefaults.Web)
    {
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.CamelCase), new PointConverter() },
        TypeInfoResolver = new DefaultJsonTypeInfoResolver(),
    };

    /// <summary>Reads a file whose name ends in <c>.json</c>.</summary>
    /// <exception cref="InputException">The file cannot be used. The exception lists every fault.</exception>
    public static T Read<T>(string path)
        where T : class
    {
        var (log, record) = (new NativeInputLog(path), Style.GetTypeInfo(typeof(T)));
        var keys = KeysOf(record);
        var format = new VersionedFormat(keys with { Names = ["formatVersion", .. keys.Names] }, Migrations: []);
        var tree = ReadRecord(log.Open(NativeDocument.Read(path, log), format), record);
        log.ThrowIfAny();
        return tree.Deserialize<T>(Style)!;
    }

    /// <summary>Writes a record without its null values, always with the same bytes. The stream stays open.</summary>
    public static void Write<T>(T record, Stream stream)
        where T : class
    {
        var tree = JsonSerializer.SerializeToNode(record, Style)!.AsObject();
        tree.Insert(0, "formatVersion", VersionedFormat.FirstVersion);
        JsonYamlWriter.WriteJson(tree, stream);
    }

    private static AllowedKeys KeysOf(JsonTypeInfo record) => new(
        TypeDescriptor.GetAttributes(record.Type).OfType<DisplayNameAttribute>().FirstOrDefault()?.DisplayName
            ?? record.Type.Name,
        [.. record.Properties.Select(property => property.Name)]);

    private static JsonObject ReadRecord(MappingReader mapping, JsonTypeInfo record)
    {
        var tree = new JsonObject();
        foreach (var property in record.Properties)
        {
            var field = property.IsGetNullable ? mapping[property.Name] : mapping[property.Name].Required();
            var type = Nullable.GetUnderlyingType(property.PropertyType) ?? property.PropertyType;
            tree.With(property.Name, field.IsGiven ? ReadValue(field, type) : null);
        }

        return tree;
    }

    /// <summary>Null if the value is wrong, which is then logged.</summary>
    private static JsonNode? ReadValue(FieldReader field, Type type) => Style.GetTypeInfo(type) switch
    {
        { Kind: JsonTypeInfoKind.Object } record => ReadRecord(field.Section(KeysOf(record)), record),
        { ElementType: { } element } => new JsonArray([.. field.Items().Select(item => ReadValue(item, element))]),
        _ when type.IsEnum => field.OneOf(Enum.GetNames(type)),
        _ when type == typeof(Point) => JsonSerializer.SerializeToNode(field.Point(), Style),
        _ when type == typeof(string) => field.Text(),
        _ when type == typeof(bool) => field.Flag(),
        _ when type == typeof(int) => field.Whole(),
        _ when type == typeof(double) => field.Number(),
        _ => throw new NotSupportedException($"A record file cannot hold a {type.Name}."),
    };

    /// <summary>A point is written as <c>[east, north]</c>.</summary>
    private sealed class PointConverter : JsonConverter<Point>
    {
        public override Point Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
        {
            var pair = JsonElement.ParseValue(ref reader);
            return new Point(pair[0].GetDouble(), pair[1].GetDouble());
        }

        public override void Write(Utf8JsonWriter writer, Point value, JsonSerializerOptions options) =>
            new JsonArray(value.X, value.Y).WriteTo(writer);
    }
}
