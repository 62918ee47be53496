using System.Text.Json;
using Stagecraft.Networks;
using Stagecraft.Plans;

namespace Stagecraft.Formats.Native;

/// <summary>What a file means where it says nothing. Readers fill these in, and writers leave them out.</summary>
internal static class NativeDefaults
{
    public static Network Network { get; } = new();

    public static Approach Approach { get; } = new("");

    public static LaneGroup LaneGroup { get; } = new("");

    public static Movement Movement { get; } = new("");

    public static SignalGroup SignalGroup(bool pedestrian) =>
        pedestrian ? new("") { Pedestrian = true, Yellow = 0 } : new("");

    /// <summary>A green has its group's yellow and red-yellow, unless it never ends.</summary>
    public static GreenWindow Green(double start, double length, SignalGroup group, double cycle) =>
        length >= cycle ? new(start, length, 0, 0) : new(start, length, group.Yellow, group.RedYellow);

    public static string LaneGroupId(string approach, int place) => $"{approach}.{place + 1}";

    /// <summary>Such as <c>north.left</c>. A turn that is made from two lane groups is numbered in each.</summary>
    public static Queue<string> MovementIds(string approach, IReadOnlyList<Turn> turns)
    {
        var counts = turns.CountBy(turn => turn).ToDictionary();
        var numbers = new Dictionary<Turn, int>();
        var ids = new Queue<string>();
        foreach (var turn in turns)
        {
            numbers[turn] = numbers.GetValueOrDefault(turn) + 1;
            ids.Enqueue(counts[turn] == 1 ? TurnId(approach, turn) : $"{TurnId(approach, turn)}.{numbers[turn]}");
        }

        return ids;
    }

    public static string TurnId(string approach, Turn turn) => $"{approach}.{TurnName(turn)}";

    public static string TurnName(Turn turn) => JsonNamingPolicy.CamelCase.ConvertName(turn.ToString());
}
