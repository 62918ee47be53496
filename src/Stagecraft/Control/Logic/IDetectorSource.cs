using Stagecraft.Networks;

namespace Stagecraft.Plans.Logic;

/// <summary>Connects a controller to the traffic. It asks for each of its inputs once, when it starts.</summary>
internal interface IDetectorSource
{
    DetectorInput ForVehicles(DetectionZone zone);

    /// <summary>The push button for the walk of one of its groups.</summary>
    DetectorInput ForPedestrians(SignalGroup group);
}
