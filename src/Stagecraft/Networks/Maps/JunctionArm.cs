namespace Stagecraft.Maps;

/// <summary>Where one direction of a street meets a junction.</summary>
/// <param name="Street">The street.</param>
/// <param name="Junction">The junction's id.</param>
/// <param name="Inbound">Whether traffic arrives by it.</param>
internal readonly record struct JunctionArm(MappedApproach Street, string Junction, bool Inbound)
{
    /// <summary>The id of the junction at the street's other end, if there is just one.</summary>
    public string? Neighbour => Street.Start is null ? null : Inbound ? Street.Start.Id : Street.End.Id;

    public static JunctionArm AtEndOf(MappedApproach street) => new(street, street.End.Id, Inbound: true);
}
