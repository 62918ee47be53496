using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using System.Text.RegularExpressions;
using Spectre.Console;
using Stagecraft.Reports;
using Stagecraft.Workflows;

namespace Stagecraft.Cli;

/// <summary>All that the user sees. What passes through here stays text: never markup, never a control code.</summary>
internal sealed partial class Terminal(TextWriter output, TextWriter errors)
{
    /// <summary>Wide enough that no table wraps in a file or a pipe.</summary>
    private const int UnlimitedWidth = 10_000;

    private static readonly JsonSerializerOptions JsonStyle = new(JsonSerializerDefaults.Web)
    {
        WriteIndented = true,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.CamelCase), new BigIntegerJson() },
    };

    private readonly Dictionary<string, object> addedKeys = [];

    public TextWriter Output => output;

    public TextWriter Errors => errors;

    public bool OutputIsScreen { get; init; }

    public bool ErrorsAreScreen { get; init; }

    public void Line(string text = "") => Print(() => output.WriteLine(Printable(text)));

    /// <summary>A city's answer is too long to hold as one string.</summary>
    public void Json(object result) => Print(() =>
    {
        using var text = new TextWriterStream(output);
        JsonSerializer.Serialize(text, result, StyleFor(result));
        output.WriteLine();
    });

    /// <summary>Gives the object that <see cref="Json"/> prints a further key, whichever command prints it.</summary>
    public void AddToJson(string key, object value) => addedKeys[key] = value;

    public void Error(string message) => errors.WriteLine($"error: {Printable(message)}");

    public void Note(string message) => errors.WriteLine(Printable(message));

    public void Warn(params IEnumerable<string> warnings)
    {
        foreach (var warning in warnings)
        {
            errors.WriteLine($"warning: {Printable(warning)}");
        }
    }

    /// <summary>Names the controllers that are not safe, if there are any, with their first breaches.</summary>
    public void Alert(SafetyNotes safety)
    {
        if (safety.Alert is { } alert)
        {
            Line(alert);
            List([.. safety.Breaches.Select(breach => $"{breach}")], most: 5, "the output of 'stagecraft check'");
        }
    }

    /// <summary>Says where a study's models differ, if they do.</summary>
    public void Differences(StudyText text, string restIsIn)
    {
        if (text.Differences() is { Count: > 0 } differences)
        {
            Line("Where another model differs by more than a third:");
            List(differences, most: 5, restIsIn);
        }
    }

    /// <summary>Shows the first lines, and how many more there are.</summary>
    public void List(IReadOnlyList<string> lines, int most, string restIsIn)
    {
        foreach (var line in lines.Take(most))
        {
            Line($"  {line}");
        }

        NoteRest(lines.Count - most, restIsIn);
    }

    /// <summary>Shows the first rows, and how many more there are.</summary>
    public void Table(TextTable content, int most, string restIsIn)
    {
        Table(content with { Rows = [.. content.Rows.Take(most)] });
        NoteRest(content.Rows.Count - most, restIsIn);
    }

    public void Table(TextTable content)
    {
        var table = new Table().RoundedBorder().BorderColor(Color.Grey);
        foreach (var column in content.Columns)
        {
            var heading = new Text(column.Heading, new Style(decoration: Decoration.Bold));
            table.AddColumn(new TableColumn(heading) { Alignment = column.Numeric ? Justify.Right : Justify.Left });
        }

        foreach (var row in content.Rows)
        {
            table.AddRow(row.Select(cell => new Text(Printable(cell))));
        }

        Print(() => ConsoleOn(output, OutputIsScreen).Write(table));
    }

    /// <summary>Runs a workflow, and shows what it reports on standard error.</summary>
    public T WithProgress<T>(Func<IProgress<WorkflowProgress>, T> workflow)
    {
        using var display = new ProgressDisplay(this, () => ConsoleOn(errors, ErrorsAreScreen));
        return workflow(display);
    }

    /// <summary>Standard output may be a file on a full disk, which is no fault of ours.</summary>
    private static void Print(Action write)
    {
        try
        {
            write();
        }
        catch (IOException error)
        {
            throw new UsageException(
                $"Standard output cannot be written ({error.Message.TrimEnd('.')}). Send it somewhere else.");
        }
    }

    private static IAnsiConsole ConsoleOn(TextWriter writer, bool isScreen)
    {
        var console = AnsiConsole.Create(new AnsiConsoleSettings
        {
            Out = new AnsiConsoleOutput(writer),
            Ansi = isScreen ? AnsiSupport.Detect : AnsiSupport.No,
            Interactive = isScreen ? InteractionSupport.Yes : InteractionSupport.No,

            // Left to itself, Spectre turns colour on in the logs of build servers.
            Enrichment = new ProfileEnrichment { UseDefaultEnrichers = false },
        });
        if (!isScreen)
        {
            console.Profile.Width = UnlimitedWidth;
        }

        return console;
    }

    private static string Printable(string text) =>
        Unprintable().Replace(text, found => $"\\u{(int)found.Value[0]:X4}");

    /// <summary>Control codes, line breaks, and the marks that reverse the direction of the text after them.</summary>
    [GeneratedRegex(@"[\p{Cc}\u2028-\u202E\u2066-\u2069]")]
    private static partial Regex Unprintable();

    private JsonSerializerOptions StyleFor(object result) => new(JsonStyle)
    {
        TypeInfoResolver = new DefaultJsonTypeInfoResolver().WithAddedModifier(type =>
        {
            foreach (var (key, value) in addedKeys.Where(_ => type.Type == result.GetType()))
            {
                var property = type.CreateJsonPropertyInfo(typeof(object), key);
                property.Get = _ => value;
                type.Properties.Add(property);
            }
        }),
    };

    private void NoteRest(int count, string restIsIn)
    {
        if (count > 0)
        {
            Line($"  … and {Wording.Number(count)} more in {restIsIn}.");
        }
    }
}
