using System.Globalization;
using Microsoft.AspNetCore.Http;

namespace Stagecraft.Workbench.Views;

/// <summary>What the page is looking at.</summary>
/// <param name="View">Such as "map".</param>
/// <param name="Item">Which corridor, controller or junction, by its number from 1.</param>
/// <param name="Traffic">The factor on every flow.</param>
internal sealed record ViewRequest(string View, int Item, double Traffic)
{
    public static ViewRequest From(IQueryCollection query)
    {
        var percent = Math.Clamp(Number(query["traffic"]) ?? 100, 10, 300);
        return new(query["view"].ToString(), Number(query["item"]) ?? 1, percent / 100.0);
    }

    /// <summary>The place of its item in a list that is not empty; that of the nearest, if there is no such.</summary>
    public int PlaceAmong(int count) => Math.Clamp(Item, 1, count) - 1;

    private static int? Number(string? text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : null;
}
