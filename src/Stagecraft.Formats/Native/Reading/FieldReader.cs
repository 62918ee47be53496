using System.Text.Json;
using System.Text.RegularExpressions;
using Stagecraft.Formats.Native.Syntax;
using Stagecraft.Networks;

namespace Stagecraft.Formats.Native.Reading;

/// <summary>
/// The value of a key, or one item of it. Reading it gives null if it is absent, or is wrong and now logged.
/// </summary>
internal readonly partial record struct FieldReader(MappingReader Owner, string Key, int Line, ValueNode? Node)
{
    private const int LongestQuote = 60;

    private static readonly Dictionary<string, Turn> Turns =
        Enum.GetValues<Turn>().ToDictionary(NativeDefaults.TurnName, StringComparer.OrdinalIgnoreCase);

    public bool IsGiven => Node is not null;

    public bool HasFailed => Owner.HasFailed(Key);

    public static string Quote(string text) =>
        text.Length > LongestQuote ? $"'{text[..LongestQuote]}…'" : $"'{text}'";

    public static bool HasDecimalComma(string text) => NumberWithComma().IsMatch(Quantity.Split(text).Number);

    public void Fail(string problem, string remedy)
    {
        Owner.Log.Add(Line, problem, remedy);
        Owner.MarkFailed(Key);
    }

    public FieldReader Required(string? remedy = null)
    {
        if (!IsGiven && !HasFailed)
        {
            Fail($"The {Owner.Keys.Kind} has no '{Key}'.", remedy ?? "Add it, with a value.");
        }

        return this;
    }

    public FieldReader AtLeastOne(string kind)
    {
        if (Node is ListNode { Items.Count: 0 })
        {
            Fail($"'{Key}' names no {kind}.", "Name at least one.");
        }

        return this;
    }

    public string? Text()
    {
        if (Node is not (TextNode or null))
        {
            var content = Node switch { ListNode => "a list", MapNode => "keys of its own", _ => "an empty item" };
            Fail($"'{Key}' holds {content}.", "Give a single value here.");
        }

        return (Node as TextNode)?.Text;
    }

    /// <summary>In the key's own unit, whichever unit of its kind it is written in.</summary>
    public double? Number()
    {
        if (Text() is not { } text)
        {
            return null;
        }

        var quantity = KeyQuantities.Of(Owner.Keys, Key);
        if (quantity.Parse(text) is not { } number)
        {
            return NoNumber($"Write {quantity.Advice}.");
        }

        if (Quantity.Split(text) is var (digits, unit) && KeyQuantities.ReachesThousands(Owner.Keys, Key, unit))
        {
            Owner.Log.ThousandsSeparators.See(Line, Key, digits);
        }

        return number;
    }

    public int? Whole()
    {
        var number = Number();
        if (number is { } value && (!double.IsInteger(value) || Math.Abs(value) > int.MaxValue))
        {
            return Unreadable<int>("Write a small whole number.");
        }

        return (int?)number;
    }

    /// <summary>PCU an hour.</summary>
    public double? Flow() => Number() switch
    {
        { } flow when flow < 0 || flow > Limits.Flow =>
            Unreadable<double>($"It must be from 0 to {Limits.Flow} PCU an hour."),
        var flow => flow,
    };

    /// <summary>People for each PCU.</summary>
    public double? Occupancy() => Number() switch
    {
        { } people when people <= 0 || people > Limits.Occupancy =>
            Unreadable<double>($"It must be above 0 and at most {Limits.Occupancy}."),
        var people => people,
    };

    /// <summary>From 0 to 1, whether it is written so or as a percentage.</summary>
    public double? Share()
    {
        const string remedy = "Write a share from 0% to 100% with its sign, as in 60%, or as a fraction, as in 0.6.";
        if (HasFailed || Keyword() is not { } text)
        {
            return null;
        }

        var share = text.EndsWith('%') ? Quantity.ExactNumber(text[..^1]) / 100 : Quantity.ExactNumber(text);
        return share is >= 0 and <= 1 ? share : NoNumber(remedy);
    }

    /// <summary>Metres a second.</summary>
    public double? Speed() => Text() is { } text
        ? SpeedText.Parse(text) ?? NoNumber("Write a number of km/h, or one with a unit: 50, 30 mph or 13.9 m/s.")
        : null;

    public bool? Flag() => Keyword()?.ToUpperInvariant() switch
    {
        null => null,
        "TRUE" or "YES" => true,
        "FALSE" or "NO" => false,
        _ => Unreadable<bool>("Write true or false."),
    };

    public Turn? Turn()
    {
        if (Keyword() is not { } text)
        {
            return null;
        }

        return Turns.TryGetValue(text, out var turn) ? turn : Unreadable<Turn>(Spelling.Offer(text, Turns.Keys)!);
    }

    /// <summary>A member of an enumeration, by its name in any letter case.</summary>
    public T? OneOf<T>()
        where T : struct, Enum => OneOf(Enum.GetNames<T>()) is { } name ? Enum.Parse<T>(name, ignoreCase: true) : null;

    /// <summary>One of the names of an enumeration's members, in any letter case.</summary>
    public string? OneOf(string[] members)
    {
        var (text, names) = (Keyword(), Array.ConvertAll(members, JsonNamingPolicy.CamelCase.ConvertName));
        if (text is not null && !names.Contains(text, StringComparer.OrdinalIgnoreCase))
        {
            Fail($"'{Key}' is {Quote(text)}.", $"Use one of: {string.Join(", ", names)}.");
            return null;
        }

        return text;
    }

    public Point? Point()
    {
        if (Items() is [var x, var y])
        {
            return new Point(x.Number() ?? 0, y.Number() ?? 0);
        }

        if (IsGiven)
        {
            Fail(
                $"A point in '{Key}' is not two numbers.",
                "Write [east, north] in metres, and decimals with a point.");
        }

        return null;
    }

    /// <summary>The items of a list. A single value is a list of one.</summary>
    public List<FieldReader> Items()
    {
        var list = this;
        return Node switch
        {
            null => [],
            ListNode { Items: var items } => [.. items.Select(item => list with { Line = item.Line, Node = item })],
            _ => [list],
        };
    }

    /// <summary>The numbers of a list, with 0 for any that is wrong.</summary>
    public List<double> Numbers()
    {
        foreach (var number in ThousandsSeparators.SplitAtComma((Node as ListNode)?.Items ?? []))
        {
            (this with { Line = number.Line }).Fail(
                $"'{Key}' has {Quote(number.Text)}, which could be one number or two.",
                $"Write {number.Text.Replace(",", "")} for one, or put a space after the comma for two.");
        }

        return Items().ConvertAll(item => item.Number() ?? 0);
    }

    public IEnumerable<string> Texts() => Items().Select(item => item.Text()).OfType<string>();

    public MappingReader Section(AllowedKeys keys) => new(Node!, keys, Owner.Log);

    public List<MappingReader> Sections(AllowedKeys keys) => Items().ConvertAll(item => item.Section(keys));

    [GeneratedRegex(@"\A[-+]?\d[\d.]*(,[\d.]+)+\s*%?\z")]
    private static partial Regex NumberWithComma();

    private string? Keyword() => Text() is { } text ? InputText.Keyword(text) : null;

    private double? NoNumber(string remedy) =>
        Unreadable<double>(HasDecimalComma(Text()!) ? SyntaxError.DecimalCommaRemedy : remedy);

    private T? Unreadable<T>(string remedy)
        where T : struct
    {
        Fail($"'{Key}' cannot be {Quote(Text()!)}.", remedy);
        return null;
    }
}
