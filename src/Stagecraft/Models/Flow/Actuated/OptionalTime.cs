namespace Stagecraft.Actuated;

/// <summary>The time taken by something that runs in only some cycles, such as a ring within a barrier.</summary>
/// <param name="Chance">The share of cycles in which it runs.</param>
/// <param name="IfRun">What it takes in those.</param>
internal readonly record struct OptionalTime(double Chance, RandomTime IfRun)
{
    /// <summary>Over all cycles, with no time for those in which it does not run.</summary>
    public RandomTime Overall => RandomTime.Either(Chance, IfRun, default);

    /// <summary>The same, but that in a share of the cycles it runs and ends at another time.</summary>
    public OptionalTime Or(double chance, RandomTime time)
    {
        var either = chance + (1 - chance) * Chance;
        return either > 0 ? new(either, RandomTime.Either(chance / either, time, IfRun)) : this;
    }

    /// <summary>The later of this and a time that runs beside it.</summary>
    public RandomTime Beside(RandomTime time) =>
        Chance > 0 ? RandomTime.Either(Chance, RandomTime.Max(time, IfRun), time) : time;
}
