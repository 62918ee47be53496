using System.Text.RegularExpressions;
using System.Xml;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace Stagecraft.Formats.Native.Syntax;

/// <summary>
/// Builds nodes from a YAML parser's events, because its own tree has no limits and stops at a duplicate key.
/// </summary>
internal sealed partial class YamlParser
{
    private readonly string path;
    private readonly Parser parser;
    private readonly SyntaxLimits limits;

    /// <summary>Keeps one copy of each word, however often the file has it.</summary>
    private readonly NameTable words = new();
    private readonly Dictionary<AnchorName, (ValueNode Node, long Values)> anchors = [];

    private YamlParser(string path, string text) =>
        (this.path, parser, limits) = (path, new Parser(new StringReader(text)), new SyntaxLimits(path));

    private int Line => (int)(parser.Current?.Start.Line ?? 1);

    public static ValueNode Parse(string path, string text)
    {
        text = MarkdownCodeFence.Remove(text);
        SyntaxLimits.RefuseIfOversized(path, text);
        var input = new YamlParser(path, text);
        try
        {
            return input.ReadDocument();
        }
        catch (YamlException error)
        {
            // The parser places a tab where the value around it starts.
            var blamesTab = error.Message.Contains(" tab", StringComparison.Ordinal);
            var tab = blamesTab ? TabInIndent().Match(text) : Match.Empty;
            var line = tab.Success ? text.AsSpan(0, tab.Index).Count('\n') + 1 : (int)error.Start.Line;
            throw SyntaxError.At(path, text, line, "YAML", error.Message);
        }
        catch (Exception error) when (error is InvalidOperationException or ArgumentException)
        {
            // The parser reports a few kinds of broken text in this way.
            throw SyntaxError.At(
                path, text, input.Line, "YAML", "Something that starts here or just below does not end.");
        }
    }

    [GeneratedRegex(@"^ *\t", RegexOptions.Multiline)]
    private static partial Regex TabInIndent();

    private ValueNode ReadDocument()
    {
        ValueNode document = new BlankNode(1);
        parser.Consume<StreamStart>();
        while (parser.TryConsume<DocumentStart>(out _))
        {
            var next = Read(depth: 0);
            if (next is not BlankNode)
            {
                document = document is BlankNode
                    ? next
                    : throw InputFile.Refusal(
                        path, next.Line, "A second document starts here.", "Remove the '---' above it.");
            }

            parser.Consume<DocumentEnd>();
        }

        return document;
    }

    private ValueNode Read(int depth)
    {
        if (parser.TryConsume<AnchorAlias>(out var alias))
        {
            return Expand(alias);
        }

        var (line, valuesBefore) = (Line, limits.Count);
        limits.AddValue(line, depth);
        var start = parser.Consume<NodeEvent>();
        if (start.Tag is { IsEmpty: false, IsLocal: true })
        {
            throw InputFile.Refusal(
                path,
                line,
                $"'{start.Tag}' is a YAML tag, which means nothing here.",
                "Put text that starts with '!' in quotes.");
        }

        ValueNode node = start switch
        {
            Scalar { Style: ScalarStyle.Plain, Value: "" or "~" or "null" or "Null" or "NULL" } => new BlankNode(line),
            Scalar scalar => new TextNode(line, words.Add(scalar.Value)),
            SequenceStart => new ListNode(line, ReadItems(depth + 1)),
            _ => new MapNode(line, ReadEntries(depth + 1)),
        };

        // An anchor is known only once its value has ended, so nothing can hold itself.
        if (!start.Anchor.IsEmpty)
        {
            anchors[start.Anchor] = (node, limits.Count - valuesBefore);
        }

        return node;
    }

    private ValueNode Expand(AnchorAlias alias)
    {
        var line = (int)alias.Start.Line;
        if (!anchors.TryGetValue(alias.Value, out var anchor))
        {
            throw InputFile.Refusal(
                path,
                line,
                $"The alias '*{alias.Value}' has no anchor.",
                $"Put '&{alias.Value}' on a value that ends above it.");
        }

        limits.AddAlias(line, anchor.Values);
        return anchor.Node with { Line = line };
    }

    private List<ValueNode> ReadItems(int depth)
    {
        var items = new List<ValueNode>();
        Scalar? previous = null;
        while (!parser.TryConsume<SequenceEnd>(out _))
        {
            var scalar = parser.Current as Scalar;
            var followsBareComma = previous is not null && scalar?.Start.Index == previous.End.Index + 1;
            var item = Read(depth);
            items.Add(followsBareComma && item is TextNode text ? text with { FollowsBareComma = true } : item);
            previous = scalar;
        }

        return items;
    }

    private List<MapEntry> ReadEntries(int depth)
    {
        var entries = new List<MapEntry>();
        var merged = new List<MapEntry>();
        while (!parser.TryConsume<MappingEnd>(out _))
        {
            var line = Line;
            if (!parser.TryConsume<Scalar>(out var key))
            {
                throw InputFile.Refusal(
                    path,
                    line,
                    "A list or a mapping stands where a key should.",
                    "Write 'key: value', and check the brackets.");
            }

            var value = Read(depth);
            if (key is { Style: ScalarStyle.Plain, Value: "<<" })
            {
                merged.AddRange(EntriesToMerge(value));
            }
            else
            {
                entries.Add(new MapEntry(line, words.Add(key.Value), value));
            }
        }

        var ownKeys = entries.Select(entry => entry.Key);
        return [.. entries, .. merged.ExceptBy(ownKeys, entry => entry.Key, StringComparer.OrdinalIgnoreCase)];
    }

    private IEnumerable<MapEntry> EntriesToMerge(ValueNode value) =>
        (value is ListNode list ? list.Items : [value]).SelectMany(source => source is MapNode map
            ? map.Entries
            : throw InputFile.Refusal(path, source.Line, "'<<' cannot merge this.", "Give it the alias of a mapping."));
}
