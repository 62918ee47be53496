using System.Text;
using System.Text.RegularExpressions;

namespace Stagecraft.Formats;

/// <summary>Tells from a file's first bytes how its text is encoded.</summary>
internal static partial class InputEncoding
{
    public static Encoding Windows1252 { get; } = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    /// <summary>The encoding, or null if the bytes are not text.</summary>
    public static Encoding? Detect(ReadOnlySpan<byte> head) => head switch
    {
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0xFF, 0xFE, ..] or [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] or [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,
        _ when IsBinary(head) => null,

        // Text in a code page is hardly ever valid UTF-8, so one pass serves both, and large files can be streamed.
        _ => Encoding.GetEncoding("utf-8", EncoderFallback.ExceptionFallback, new CodePageFallback(CodePageOf(head))),
    };

    /// <summary>Exports of fixed width pad a text with NULs, but have no other control codes.</summary>
    private static bool IsBinary(ReadOnlySpan<byte> head) => head.Contains((byte)0)
        && (head[0] == 0 || !head.Contains((byte)'\n') || head.ContainsAnyInRange((byte)1, (byte)8));

    /// <summary>The code page that an XML declaration names, or else that of Windows in western Europe.</summary>
    private static Encoding CodePageOf(ReadOnlySpan<byte> head)
    {
        var name = XmlDeclaration().Match(Encoding.Latin1.GetString(head)).Groups["name"].Value;
        var named = CodePagesEncodingProvider.Instance.GetEncoding(name);
        return named is { IsSingleByte: true } ? named : Windows1252;
    }

    [GeneratedRegex("""^\s*<\?xml[^>]*encoding\s*=\s*["'](?<name>[\w-]+)""")]
    private static partial Regex XmlDeclaration();

    /// <summary>Reads the bytes that are not UTF-8 in a code page of one byte a character.</summary>
    private sealed class CodePageFallback(Encoding codePage) : DecoderFallback
    {
        public override int MaxCharCount => 3;

        public override DecoderFallbackBuffer CreateFallbackBuffer() => new Characters(codePage);

        private sealed class Characters(Encoding codePage) : DecoderFallbackBuffer
        {
            private string text = "";
            private int next;

            public override int Remaining => text.Length - next;

            public override bool Fallback(byte[] bytesUnknown, int index)
            {
                (text, next) = (codePage.GetString(bytesUnknown), 0);
                return true;
            }

            public override char GetNextChar() => Remaining > 0 ? text[next++] : '\0';

            public override bool MovePrevious()
            {
                if (next == 0)
                {
                    return false;
                }

                next--;
                return true;
            }
        }
    }
}
