namespace Stagecraft.Hcm;

/// <summary>How well a timing serves one junction, by the HCM.</summary>
/// <param name="Id">The junction's id.</param>
/// <param name="Signalled">Whether it has a controller.</param>
/// <param name="Approaches">Those for vehicles, in the network's order.</param>
public sealed record JunctionService(string Id, bool Signalled, ValueList<ApproachService> Approaches)
{
    /// <summary>
    /// Its lane groups taken together. Without signals the main road hides the wait of the others in the mean, so the
    /// level is that of the worst approach.
    /// </summary>
    public Service Overall
    {
        get
        {
            var overall = Service.Of(LaneGroups, Signalled);
            return Signalled ? overall : overall with { Level = Approaches.Max(approach => approach.Overall.Level) };
        }
    }

    /// <summary>The lane groups of all its approaches.</summary>
    public IEnumerable<LaneGroupService> LaneGroups => Approaches.SelectMany(approach => approach.LaneGroups);
}
