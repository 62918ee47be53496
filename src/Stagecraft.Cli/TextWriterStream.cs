using System.Text;

namespace Stagecraft.Cli;

/// <summary>Passes the UTF-8 that is written to it on to a writer of text, piece by piece.</summary>
internal sealed class TextWriterStream(TextWriter writer) : MemoryStream
{
    private readonly Decoder decoder = Encoding.UTF8.GetDecoder();

    public override void Write(byte[] buffer, int offset, int count) => Write(buffer.AsSpan(offset, count));

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        var text = new char[Encoding.UTF8.GetMaxCharCount(buffer.Length)];
        writer.Write(text, 0, decoder.GetChars(buffer, text, flush: false));
    }
}
