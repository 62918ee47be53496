using System.Text;
using System.Xml;
using System.Xml.Linq;

namespace Stagecraft.Formats.Sumo.Xml;

/// <summary>Streams an XML file, holding only one child of its root in memory at a time.</summary>
internal sealed class XmlFile
{
    private const int DeepestNesting = 32;

    /// <summary>Files that include each other many times over would otherwise never end.</summary>
    private const int MostIncludes = 1000;

    private static readonly XmlReaderSettings Settings = new()
    {
        DtdProcessing = DtdProcessing.Ignore,
        XmlResolver = null,
        IgnoreComments = true,
        IgnoreWhitespace = true,
        IgnoreProcessingInstructions = true,
    };

    private readonly SumoInputLog log;
    private readonly Stack<string> open = [];
    private int includes;

    private XmlFile(SumoInputLog log) => this.log = log;

    /// <summary>
    /// Passes each child of the root to <paramref name="read"/>. An <c>include</c> gives way to what its file holds.
    /// </summary>
    /// <returns>The root without its children, or null if a fault kept the file from being read to its end.</returns>
    public static SumoElement? Read(string path, SumoInputLog log, Action<SumoElement> read)
    {
        try
        {
            return new XmlFile(log).ReadFile(path, depth: 0, read);
        }
        catch (InputException error) when (!log.IsFull)
        {
            error.Faults.ToList().ForEach(log.Fault);
            return null;
        }
    }

    /// <summary>The name of a file's root; null if the file is missing or is not XML.</summary>
    public static string? RootName(string path)
    {
        try
        {
            // A pipe can be read only once, and has no length.
            if (new FileInfo(path) is not { Exists: true, Length: > 0 })
            {
                return null;
            }

            using var text = InputFile.OpenText(path);
            using var reader = XmlReader.Create(new XmlVersionFilter(text), Settings);
            return reader.MoveToContent() == XmlNodeType.Element ? reader.LocalName : null;
        }
        catch (Exception error) when (error is InputException or XmlException or ArgumentException or IOException)
        {
            return null;
        }
    }

    /// <summary>A file's content with all that it includes put in, so that it can be moved to another folder.</summary>
    /// <param name="path">The file.</param>
    /// <param name="copy">Gives what is to stand for each child of the root.</param>
    public static byte[] SelfContained(string path, Func<SumoElement, XElement> copy)
    {
        var (log, children) = (new SumoInputLog(), new List<XElement>());
        var root = Read(path, log, child => children.Add(copy(child)))?.ToXml();
        log.ThrowIfFaulty();
        root!.Add(children);
        return Encoding.UTF8.GetBytes($"{root}");
    }

    private SumoElement ReadFile(string path, int depth, Action<SumoElement> read)
    {
        try
        {
            using var text = InputFile.OpenText(path);
            using var reader = XmlReader.Create(new XmlVersionFilter(text), Settings);
            open.Push(Path.GetFullPath(path));
            reader.MoveToContent();
            var root = StartOf(reader, path);

            // An included file may hold a single record, with nothing around it.
            var isRecord = depth > 0 && root["id"] is not null;
            ReadChildren(reader, root, depth, isRecord ? root.Children.Add : read);
            while (reader.Read())
            {
                // Two files pasted together have a second root, which the reader refuses only on reaching it.
            }

            if (isRecord)
            {
                read(root);
            }

            open.Pop();
            return root;
        }
        catch (XmlException error)
        {
            int? line = error.LineNumber > 0 ? error.LineNumber : null;
            var problem = $"This is not well-formed XML: {error.Message}";
            throw new InputException([new InputFault(path, line, problem, "Mend it, or have SUMO write it again.")]);
        }
    }

    private void ReadChildren(XmlReader reader, SumoElement parent, int depth, Action<SumoElement> read)
    {
        var path = parent.Place.File;
        if (depth > DeepestNesting)
        {
            throw InputFile.Refusal(path, $"Elements are nested more than {DeepestNesting} deep.", "Give a SUMO file.");
        }

        var hasContent = !reader.IsEmptyElement;
        while (hasContent && reader.Read() && reader.NodeType != XmlNodeType.EndElement)
        {
            if (reader.NodeType is XmlNodeType.Text or XmlNodeType.CDATA)
            {
                parent.Content = reader.Value.Trim();
            }
            else if (reader.NodeType == XmlNodeType.Element)
            {
                var child = StartOf(reader, path);
                ReadChildren(reader, child, depth + 1, child.Children.Add);
                if (child.Name != "include")
                {
                    read(child);
                }
                else if (child.Requires("href"))
                {
                    Include(child, depth + 1, read);
                }
            }
        }
    }

    private void Include(SumoElement include, int depth, Action<SumoElement> read)
    {
        var path = Path.Combine(Path.GetDirectoryName(include.Place.File) ?? "", include.Text("href"));
        if (++includes > MostIncludes)
        {
            throw InputFile.Refusal(
                include.Place.File, $"Files are included more than {MostIncludes} times.", "Join some of them.");
        }

        if (!File.Exists(path))
        {
            include.Fault($"There is no file '{path}'.", "Give its path from this file's folder.");
        }
        else if (open.Contains(Path.GetFullPath(path)))
        {
            include.Fault($"'{path}' includes itself.", "Remove this <include>.");
        }
        else
        {
            log.Included.Add(path);
            ReadFile(path, depth, read);
        }
    }

    private SumoElement StartOf(XmlReader reader, string path)
    {
        var attributes = new (string, string)[reader.AttributeCount];
        for (var i = 0; reader.MoveToNextAttribute(); i++)
        {
            attributes[i] = (reader.LocalName, reader.Value);
        }

        reader.MoveToElement();
        return new SumoElement(reader.LocalName, new Place(path, ((IXmlLineInfo)reader).LineNumber), attributes, log);
    }
}
