using Stagecraft.Networks;

namespace Stagecraft.Formats.Sumo.Roads;

/// <summary>A SUMO junction, with its right-of-way rules.</summary>
internal sealed class SumoJunction(string id, Point position)
{
    public string Id => id;

    public Point Position => position;

    /// <summary>The links across it, in the order that its rules number them.</summary>
    public List<Link> Links { get; } = [];

    /// <summary>The rule for each link, by its number.</summary>
    public Dictionary<int, Request> Requests { get; } = [];
}

/// <summary>
/// One link's right of way. Each string has a digit for every link of the node, the first link's last.
/// </summary>
/// <param name="Response">The links that it yields to, unless a signal gives it priority.</param>
/// <param name="Foes">The links that it crosses or merges with.</param>
internal sealed record Request(string Response, string Foes)
{
    public bool YieldsTo(int link) => IsSet(Response, link);

    public bool Meets(int link) => IsSet(Foes, link) || IsSet(Response, link);

    private static bool IsSet(string digits, int link) => link < digits.Length && digits[^(link + 1)] == '1';
}
