using System.Globalization;
using Stagecraft.Formats.Utdf.Records;
using Stagecraft.Networks;

namespace Stagecraft.Formats.Utdf.Signals;

/// <summary>One column of [Phases]. Times are seconds.</summary>
internal sealed class TimedPhase
{
    private const double Longest = 3600;

    public TimedPhase(NodeRecords records, string column)
    {
        (Column, Number) = (column, int.Parse(column[1..], CultureInfo.InvariantCulture));
        Code = (int)records.Required("BRP", column, 111, 999);
        if (Code / 10 % 10 == 0)
        {
            records.Fault(
                "BRP", column, $"It is {Code}.", "Its digits are the barrier, ring and position, each from 1.");
        }

        MaxGreen = records.Required("MaxGreen", column, 0, Longest);
        MinGreen = records.Required("MinGreen", column, 0, Longest);
        Yellow = records.Required("Yellow", column, 0, 60);
        Place = new RingPhase(Code / 100, Code / 10 % 10)
        {
            AllRed = records.Required("AllRed", column, 0, 120),
            Walk = Time("Walk") ?? 0,
            DontWalk = Time("DontWalk") ?? 0,
        };
        MinSplit = Time("MinSplit") ?? 0;
        Start = Time("Start");
        EndOfGreen = Time("Yield") ?? Time("End") - Clearance;

        double? Time(string record) => records.Number(record, column, 0, Longest);
    }

    /// <summary>Such as D2.</summary>
    public string Column { get; }

    public int Number { get; }

    /// <summary>Its barrier, ring and position, as three digits.</summary>
    public int Code { get; }

    public RingPhase Place { get; }

    public double MaxGreen { get; }

    public double MinGreen { get; }

    public double MinSplit { get; }

    public double Yellow { get; }

    public double Clearance => Yellow + Place.AllRed;

    /// <summary>On the common clock, if it is given.</summary>
    public double? Start { get; }

    /// <inheritdoc cref="Start"/>
    public double? EndOfGreen { get; }
}
