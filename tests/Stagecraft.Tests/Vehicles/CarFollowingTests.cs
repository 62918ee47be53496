using Stagecraft.Demand;
using Stagecraft.Vehicles.Driving;

namespace Stagecraft.Tests.Vehicles;

public class CarFollowingTests
{
    private static readonly VehicleType Car = new() { Deceleration = 4 };

    [Fact]
    public void Braking_from_14_covers_10_and_6_and_2_metres() => Assert.Equal(18, Car.StoppingDistance(14));

    [Theory]
    [InlineData(32, 14)] // 14 + 10 + 6 + 2
    [InlineData(6, 5)] // 5 + 1
    [InlineData(3, 3)]
    [InlineData(-1, 0)]
    public void The_safe_speed_uses_up_the_distance_exactly(double distance, double speed) =>
        Assert.Equal(speed, Car.ToStop(wanted: 30, distance), 9);

    [Theory]
    [InlineData(22, 13)] // 13 + 9, and then 5
    [InlineData(3, 5)]
    public void A_driver_is_down_to_a_limit_where_it_starts(double distance, double speed) =>
        Assert.Equal(speed, Car.ToSlow(wanted: 30, distance, limit: 5), 9);

    [Fact]
    public void A_driver_at_the_safe_speed_never_overshoots_or_brakes_too_hard()
    {
        for (var start = 0.0; start < 300; start += 1.37)
        {
            for (var (distance, speed) = (start, Car.ToStop(30, start)); distance > 1e-9;)
            {
                distance -= speed;
                var next = Car.ToStop(30, distance);
                Assert.InRange(distance, -1e-9, start);
                Assert.InRange(speed - next, -1e-9, Car.Deceleration + 1e-9);
                speed = next;
            }
        }
    }
}
