namespace Stagecraft.Hcm;

/// <summary>How well a timing serves one approach, by the HCM.</summary>
/// <param name="Id">The approach's id.</param>
/// <param name="Signalled">Whether its junction has a controller.</param>
/// <param name="LaneGroups">Those for vehicles, in the network's order.</param>
public sealed record ApproachService(string Id, bool Signalled, ValueList<LaneGroupService> LaneGroups)
{
    /// <summary>Its lane groups taken together.</summary>
    public Service Overall => Service.Of(LaneGroups, Signalled);
}
