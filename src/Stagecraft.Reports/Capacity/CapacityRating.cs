using Stagecraft.Corridors;
using Stagecraft.Hcm;
using Stagecraft.Networks;
using Stagecraft.Plans;

namespace Stagecraft.Reports.Capacity;

/// <summary>One timing by the HCM's measures, and by the bands of some corridors.</summary>
internal sealed class CapacityRating(Network network, Timing timing, IReadOnlyList<Corridor> corridors)
{
    public Network Network => network;

    public LengthUnit Unit { get; } = LengthUnit.Of(network.Units);

    public HcmEvaluation Hcm => field ??= HcmModel.Evaluate(network, timing);

    public IReadOnlyList<Corridor> Corridors => corridors;

    public CapacityJson Json => new(this);

    public ValueList<Band> BandsAlong(Course course) => Band.Along(course, timing);
}
