using System.Text.RegularExpressions;

namespace Stagecraft.Formats.Sumo.Xml;

/// <summary>
/// A file's text, with 1.0 in place of a declared version of 1.1. SUMO reads both versions, and .NET only the first.
/// They differ only in rare characters.
/// </summary>
internal sealed partial class XmlVersionFilter(TextReader text) : TextReader
{
    private const int HeadLength = 64;

    private readonly StringReader head = new(HeadOf(text));

    public override int Peek() => Current.Peek();

    public override int Read() => Current.Read();

    public override int Read(char[] buffer, int index, int count) => Current.Read(buffer, index, count);

    private TextReader Current => head.Peek() >= 0 ? head : text;

    private static string HeadOf(TextReader text)
    {
        var start = new char[HeadLength];
        return DeclaredVersion().Replace(new string(start, 0, text.ReadBlock(start)), "1.0");
    }

    [GeneratedRegex("""(?<=\A<\?xml\s+version\s*=\s*["'])1\.1""")]
    private static partial Regex DeclaredVersion();
}
