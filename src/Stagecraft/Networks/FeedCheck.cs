namespace Stagecraft.Networks;

/// <summary>The part of <see cref="NetworkCheck"/> that sees that feeds make no traffic out of nothing.</summary>
internal static class FeedCheck
{
    /// <summary>PCU an hour by which rounded feeds may exceed the flow that they split.</summary>
    public const double Rounding = 0.5;

    public static void Inspect(Network network, List<Fault> faults)
    {
        // Only a network that is otherwise sound tells which feeds follow from the exits.
        var index = faults.Count == 0 ? new NetworkIndex(network) : null;
        var taken = new Dictionary<string, double>();
        foreach (var place in PlacedLaneGroup.AllIn(network))
        {
            var lanes = place.LaneGroup;
            var feeds = index?.FeedsOf(place) ?? lanes.Feeds ?? [];
            foreach (var feed in feeds)
            {
                taken[feed.Movement] = taken.GetValueOrDefault(feed.Movement) + feed.Flow;
            }

            var fed = feeds.Sum(feed => feed.Flow);
            if (fed > Math.Max(0, lanes.Flow) + Rounding)
            {
                new FaultCollector(faults, lanes, $"Lane group '{lanes.Id}'").Fail(
                    nameof(lanes.Feeds),
                    $"is fed {fed:0.#} PCU an hour, but its movements carry {lanes.Flow:0.#}.",
                    "Lower the feeds, or raise the flows of its movements.");
            }
        }

        foreach (var (movement, _) in PlacedMovement.AllIn(network))
        {
            if (taken.TryGetValue(movement.Id, out var given) && given > Math.Max(0, movement.Flow) + Rounding)
            {
                new FaultCollector(faults, movement, $"Movement '{movement.Id}'").Fail(
                    nameof(movement.Flow),
                    $"carries {movement.Flow:0.#} PCU an hour, but feeds {given:0.#} to the lane groups downstream.",
                    "Raise its flow, or lower the feeds that name it.");
            }
        }
    }
}
