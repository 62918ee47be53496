using System.Xml.Linq;
using Stagecraft.Plans;

namespace Stagecraft.Cli.Tests.Export;

/// <summary>SUMO's own record of the lights of a scenario with one controller.</summary>
internal sealed class RecordedLights
{
    private readonly List<string> signals;
    private readonly List<(double Time, string State)> changes;

    /// <param name="city">The scenario to run.</param>
    /// <param name="signals">A name for each movement, in the order of the network.</param>
    public RecordedLights(Converted city, IEnumerable<string> signals)
    {
        var (request, record) = (city.Beside("record.add.xml"), city.Beside("lights.xml"));
        File.WriteAllText(
            request, $"<additional><timedEvent type='SaveTLSSwitchStates' dest='{record}'/></additional>");
        city.Sumo("-a", $"{city.Beside("signals.add.xml")},{request}");
        this.signals = [.. signals];
        changes = [.. XElement.Load(record).Elements().Select(state => (state.Number("time"), state.Text("state")))];
    }

    /// <summary>The finished spells in which a signal showed any of some letters.</summary>
    public List<Interval> Spells(string name, string letters = "Gg")
    {
        var signal = signals.IndexOf(name);
        var edges = changes.Zip(changes.Skip(1))
            .Where(pair => letters.Contains(pair.First.State[signal]) != letters.Contains(pair.Second.State[signal]))
            .Select(pair => pair.Second.Time);
        return
        [
            .. edges.Chunk(2).Where(ends => ends.Length == 2)
                .Select(ends => new Interval(ends[0], CycleClock.Tidy(ends[1] - ends[0]))),
        ];
    }

    /// <summary>The least seconds from the end of one green to the start of another; below 0 if they meet.</summary>
    public double Intergreen(string ending, string starting) => (
        from before in Spells(ending)
        from after in Spells(starting)
        where after.Start >= before.Start
        select CycleClock.Tidy(after.Start - before.End)).DefaultIfEmpty(double.PositiveInfinity).Min();
}
