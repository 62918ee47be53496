using System.Text;
using System.Text.Json;
using System.Xml;

namespace Stagecraft.Formats.Native.Syntax;

/// <summary>Builds nodes from a JSON reader's tokens, because the usual trees forget the lines.</summary>
internal ref struct JsonParser
{
    private readonly ReadOnlySpan<byte> bytes;
    private readonly SyntaxLimits limits;

    /// <summary>Keeps one copy of each word, however often the file has it.</summary>
    private readonly NameTable words = new();
    private Utf8JsonReader reader;
    private int line = 1;

    private JsonParser(string path, string text)
    {
        bytes = Encoding.UTF8.GetBytes(text);
        limits = new SyntaxLimits(path);
        reader = new Utf8JsonReader(
            bytes, new() { CommentHandling = JsonCommentHandling.Skip, AllowTrailingCommas = true });
    }

    public static ValueNode Parse(string path, string text)
    {
        text = MarkdownCodeFence.Remove(text);
        SyntaxLimits.RefuseIfOversized(path, text);
        var input = new JsonParser(path, text);
        try
        {
            input.Advance();
            var document = input.Read();

            // This fails if anything follows.
            input.Advance();
            return document;
        }
        catch (JsonException error)
        {
            var reason = error.Message.Split(" LineNumber:")[0];
            throw SyntaxError.At(path, text, (int)(error.LineNumber ?? 0) + 1, "JSON", reason);
        }
        catch (InvalidOperationException)
        {
            throw SyntaxError.At(path, text, input.line, "JSON", "An escape stands for half a character.");
        }
    }

    private JsonTokenType Advance()
    {
        var previous = (int)reader.TokenStartIndex;
        if (reader.Read())
        {
            line += bytes[previous..(int)reader.TokenStartIndex].Count((byte)'\n');
        }

        return reader.TokenType;
    }

    private ValueNode Read()
    {
        limits.AddValue(line, reader.CurrentDepth);
        return reader.TokenType switch
        {
            JsonTokenType.StartObject => new MapNode(line, ReadEntries()),
            JsonTokenType.StartArray => new ListNode(line, ReadItems()),
            JsonTokenType.Null => new BlankNode(line),
            JsonTokenType.String => new TextNode(line, words.Add(reader.GetString()!)),
            _ => new TextNode(line, words.Add(Encoding.UTF8.GetString(reader.ValueSpan))),
        };
    }

    private List<ValueNode> ReadItems()
    {
        var items = new List<ValueNode>();
        while (Advance() != JsonTokenType.EndArray)
        {
            var followsBareComma = bytes[(int)reader.TokenStartIndex - 1] == ',';
            var item = Read();
            items.Add(followsBareComma && item is TextNode text ? text with { FollowsBareComma = true } : item);
        }

        return items;
    }

    private List<MapEntry> ReadEntries()
    {
        var entries = new List<MapEntry>();
        while (Advance() != JsonTokenType.EndObject)
        {
            var (keyLine, key) = (line, reader.GetString()!);
            Advance();
            entries.Add(new MapEntry(keyLine, words.Add(key), Read()));
        }

        return entries;
    }
}
