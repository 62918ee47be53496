using System.IO.Compression;

namespace Stagecraft.Formats;

/// <summary>The one place that opens an input file, however it was saved.</summary>
/// <remarks>
/// Whatever is wrong with the file, on opening it or later while it is read, is an <see cref="InputException"/>.
/// </remarks>
public static class InputFile
{
    /// <summary>Megabytes, also once unzipped, of a file that is streamed.</summary>
    internal const int StreamedLimit = 3072;

    /// <summary>Megabytes, also once unzipped, of a file that is held in memory.</summary>
    internal const int WholeLimit = 128;

    private static ReadOnlySpan<byte> GzipMark => [0x1F, 0x8B];

    /// <summary>The file's text, unzipped and decoded as it is read.</summary>
    internal static TextReader OpenText(string path, int megabytes = StreamedLimit) =>
        Decode(Open(path), path, megabytes);

    /// <summary>The same for a file that is open already.</summary>
    internal static TextReader Decode(Stream file, string path, int megabytes)
    {
        var bytes = new InputStream(file, path, megabytes);
        try
        {
            if (bytes.Head.StartsWith(GzipMark))
            {
                InputGzip.Inspect(file, path, megabytes);
                bytes = new InputStream(new GZipStream(bytes, CompressionMode.Decompress), path, megabytes);
            }

            const string Remedy = "Give a text file, plain or gzipped; unpack any other archive first.";
            var encoding = InputEncoding.Detect(bytes.Head) ?? throw Refusal(path, "This is not a text file.", Remedy);
            return new StreamReader(bytes, encoding, detectEncodingFromByteOrderMarks: true, bufferSize: 1 << 16);
        }
        catch (InputException)
        {
            bytes.Dispose();
            throw;
        }
    }

    /// <summary>All the text of a file of up to 128 MB, which may be gzipped, and in any usual encoding.</summary>
    /// <exception cref="InputException">It is missing, unreadable, too large or not text.</exception>
    public static string ReadText(string path) => ReadText(path, WholeLimit);

    /// <summary>All the bytes of a file of up to 128 MB, as they are.</summary>
    /// <exception cref="InputException">It is missing, unreadable or too large.</exception>
    public static byte[] ReadBytes(string path) => ReadBytes(path, WholeLimit);

    /// <summary>All the file's text.</summary>
    internal static string ReadText(string path, int megabytes)
    {
        using var reader = OpenText(path, megabytes);
        return reader.ReadToEnd();
    }

    /// <summary>All the file's bytes, as they are.</summary>
    internal static byte[] ReadBytes(string path, int megabytes)
    {
        using var bytes = new InputStream(Open(path), path, megabytes);
        using var copy = new MemoryStream();
        bytes.CopyTo(copy);
        return copy.ToArray();
    }

    /// <summary>The exception for one fault with a file as a whole.</summary>
    internal static InputException Refusal(string path, string problem, string remedy) =>
        new(path, problem, remedy);

    /// <summary>The exception for a file that is past its size limit.</summary>
    internal static InputException TooLarge(string path, int megabytes) => Refusal(
        path,
        $"The file holds more than the limit of {megabytes} MB.",
        "Cut it down to the area and the hours that you study.");

    /// <summary>The exception for one fault after which a file cannot be read on.</summary>
    internal static InputException Refusal(string path, int line, string problem, string remedy) =>
        new([new InputFault(path, line, problem, remedy)]);

    private static FileStream Open(string path)
    {
        if (Directory.Exists(path))
        {
            throw Refusal(path, "This is a folder.", "Name a file in it.");
        }

        try
        {
            // Spreadsheets and editors on Windows keep a file open for writing while they show it.
            return new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException or ArgumentException)
        {
            throw Refusal(path, "There is no such file.", "Check its name and its folder.");
        }
        catch (UnauthorizedAccessException)
        {
            throw Refusal(path, "You may not read this file.", "Check its permissions.");
        }
        catch (IOException error)
        {
            throw Refusal(
                path,
                $"The file cannot be opened: {error.Message}",
                "Check its name, and close any program that holds it.");
        }
    }
}
