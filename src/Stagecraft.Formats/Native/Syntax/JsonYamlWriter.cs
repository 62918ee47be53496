using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace Stagecraft.Formats.Native.Syntax;

/// <summary>Writes one tree as JSON or as YAML, in UTF-8 and with the same bytes on every system.</summary>
internal static partial class JsonYamlWriter
{
    private static readonly JsonWriterOptions JsonOptions = new()
    {
        Indented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    public static void WriteJson(JsonObject tree, Stream stream)
    {
        using (var writer = new Utf8JsonWriter(stream, JsonOptions))
        {
            tree.WriteTo(writer);
        }

        stream.WriteByte((byte)'\n');
    }

    public static void WriteYaml(JsonObject tree, Stream stream)
    {
        using var writer = new StringWriter { NewLine = "\n" };
        var emitter = new Emitter(writer, EmitterSettings.Default.WithIndentedSequences().WithNewLine("\n"));
        emitter.Emit(new StreamStart());
        emitter.Emit(new DocumentStart());
        Emit(tree, emitter);
        emitter.Emit(new DocumentEnd(isImplicit: true));
        emitter.Emit(new StreamEnd());

        // A bare no-break space would be read as a plain one. It can only be in quotes, where it has an escape.
        stream.Write(Encoding.UTF8.GetBytes(writer.ToString().Replace("\u00A0", @"\_")));
    }

    private static void Emit(JsonNode? node, Emitter emitter)
    {
        switch (node)
        {
            case JsonObject map:
                var mapStyle = map.Parent is not null && FitsOneLine(map) ? MappingStyle.Flow : MappingStyle.Block;
                emitter.Emit(new MappingStart(default, default, isImplicit: true, mapStyle));
                foreach (var (key, value) in map)
                {
                    emitter.Emit(Text(key));
                    Emit(value, emitter);
                }

                emitter.Emit(new MappingEnd());
                break;
            case JsonArray list:
                var listStyle = FitsOneLine(list) ? SequenceStyle.Flow : SequenceStyle.Block;
                emitter.Emit(new SequenceStart(default, default, isImplicit: true, listStyle));
                foreach (var item in list)
                {
                    Emit(item, emitter);
                }

                emitter.Emit(new SequenceEnd());
                break;
            default:
                emitter.Emit(
                    node!.AsValue().TryGetValue(out string? text) ? Text(text) : new Scalar(node.ToJsonString()));
                break;
        }
    }

    private static bool FitsOneLine(JsonObject map) => !map.Any(entry => HoldsMap(entry.Value));

    private static bool FitsOneLine(JsonArray list) => !HoldsMap(list);

    private static bool HoldsMap(JsonNode? node) =>
        node is JsonObject || (node is JsonArray list && list.Any(HoldsMap));

    /// <summary>In quotes, unless every YAML reader would take it for text without them.</summary>
    private static Scalar Text(string text)
    {
        var style = PlainText().IsMatch(text) ? ScalarStyle.Plain : ScalarStyle.DoubleQuoted;
        return new(default, default, text, style, isPlainImplicit: true, isQuotedImplicit: true);
    }

    [GeneratedRegex(@"\A(?!(?i:null|true|false|yes|no|on|off)\z)\p{L}[\w.+/ -]*(?<! )\z")]
    private static partial Regex PlainText();
}
