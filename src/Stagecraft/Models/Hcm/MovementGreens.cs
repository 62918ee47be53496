using Stagecraft.Flow;
using Stagecraft.Networks;
using Stagecraft.Plans;

namespace Stagecraft.Hcm;

/// <summary>When a movement at a signal may go, and whom it waits for. Times are on the common clock.</summary>
/// <param name="Greens">Its effective greens.</param>
/// <param name="Protections">The parts of those in which it waits for nobody.</param>
/// <param name="Opposition">The movements that it otherwise gives way to.</param>
/// <param name="WaitingPlaces">PCU that can wait beyond the stop line, and leave as the foes stop.</param>
internal sealed record MovementGreens(
    List<Interval> Greens, List<Interval> Protections, OpposingFlow[] Opposition, double WaitingPlaces)
{
    /// <summary>Seconds in the shortest gap that it takes in green.</summary>
    public double CriticalGap { get; init; } = OpposedTurn.CriticalGap;

    /// <summary>Seconds between its drivers who take the same gap in green.</summary>
    public double FollowUp { get; init; } = OpposedTurn.FollowUp;

    /// <summary>How it turns on red, if it can.</summary>
    public TurnOnRed? OnRed { get; init; }

    /// <summary>The most that leaves outside its protections, as a share of the saturation flow.</summary>
    public double PermittedShare { get; init; } = 1;

    /// <summary>The moments at which its chance can change.</summary>
    public IEnumerable<double> Changes => Greens.Concat(Protections)
        .Concat(Opposition.Concat(OnRed?.Opposition ?? []).SelectMany(foe => foe.Greens.Concat(foe.Queues)))
        .SelectMany(interval => new[] { interval.Start, interval.End });

    /// <summary>Its chance at a moment, in a lane with a saturation flow in PCU a second.</summary>
    public DepartureOpportunity At(double time, double cycle, double saturation)
    {
        var green = Now(Greens);
        if ((!green ? OnRed?.Opposition : Now(Protections) ? [] : Opposition) is not { } foes)
        {
            return default;
        }

        var moving = Array.FindAll(foes, foe => Now(foe.Greens));
        var most = green && Now(Protections) ? saturation : PermittedShare * saturation;
        var rate = Array.Exists(moving, foe => Now(foe.Queues)) ? 0
            : green ? most * OpposedTurn.Share(moving.Sum(foe => foe.Flow), saturation, CriticalGap, FollowUp)
            : Math.Min(most, OpposedTurn.OnRed(OnRed!.Movement, moving.Sum(foe => foe.Flow / foe.Lanes)));
        return new DepartureOpportunity(green, rate, Sneakers: green && moving.Length > 0 ? WaitingPlaces : 0);

        bool Now(List<Interval> intervals) => intervals.Exists(interval => interval.Holds(time, cycle));
    }
}

/// <summary>A movement that may turn on red.</summary>
/// <param name="Movement">It.</param>
/// <param name="Opposition">The movements that it then gives way to.</param>
internal sealed record TurnOnRed(Movement Movement, OpposingFlow[] Opposition);

/// <summary>A movement that another gives way to at a signal.</summary>
/// <param name="Flow">PCU a second, over the whole cycle.</param>
/// <param name="Lanes">How many lanes its lane group has.</param>
/// <param name="Greens">When it flows.</param>
/// <param name="Queues">When it leaves a queue, and so has no gaps.</param>
internal sealed record OpposingFlow(double Flow, int Lanes, List<Interval> Greens, List<Interval> Queues);

/// <summary>How a movement fares at one moment.</summary>
/// <param name="Green">Whether it has effective green.</param>
/// <param name="Rate">PCU a second that could leave a lane of its own.</param>
/// <param name="Sneakers">PCU of it that are waiting for gaps inside the junction, if it has a queue.</param>
internal readonly record struct DepartureOpportunity(bool Green, double Rate, double Sneakers);
