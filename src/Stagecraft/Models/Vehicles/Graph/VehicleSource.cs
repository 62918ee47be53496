using Stagecraft.Demand;

namespace Stagecraft.Vehicles.Graph;

/// <summary>One vehicle, or a flow of them.</summary>
/// <param name="First">When the first sets off, on the common clock.</param>
/// <param name="Headway">Mean seconds from one to the next.</param>
/// <param name="Count">How many; the expected number, if that is not whole or they come at random.</param>
/// <param name="AtRandom">Whether they come at random, and not evenly spaced.</param>
/// <param name="Trips">What each may be. The shares add up to at most 1, and the rest never sets off.</param>
internal sealed record VehicleSource(
    double First, double Headway, double Count, bool AtRandom, (RoutedTrip Trip, double Share)[] Trips);

/// <summary>A type of vehicle with the routes that it may take.</summary>
/// <param name="Type">The vehicle.</param>
/// <param name="Routes">One or more. It takes the one that seems fastest as it sets off.</param>
/// <param name="Speed">Metres a second at which it starts, as far as that is safe.</param>
internal sealed record RoutedTrip(VehicleType Type, Route[] Routes, double Speed);
