using System.Runtime.CompilerServices;
using Stagecraft.Plans;
using Stagecraft.Vehicles.Streets;

namespace Stagecraft.Vehicles;

/// <summary>What every signal shows, as the clock moves on.</summary>
internal sealed class Lights
{
    private readonly (double Offset, double Cycle)[] clocks;
    private readonly Queue<ProgrammeSwitch> switches;
    private readonly int[] secondOfCycle;
    private readonly (int Controller, Light[] BySecond)[] heads;

    /// <param name="streets">They have the signals.</param>
    /// <param name="timing">It covers all their controllers.</param>
    public Lights(StreetModel streets, Timing timing)
    {
        var controllers = timing.Controllers;
        clocks = [.. controllers.Select(controller => (controller.Offset, controller.Cycle))];
        (secondOfCycle, switches) = (new int[clocks.Length], new(streets.Switches));
        var places = controllers.Index().ToDictionary(timed => timed.Item.Controller, timed => timed.Index);
        heads =
        [
            .. from head in streets.Heads
               let place = places[head.Controller]
               select (place, BySecond(head, controllers[place])),
        ];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Light At(WaitingLine gate)
    {
        if (gate.Head == WaitingLine.NoHead)
        {
            return gate.Precedence == Precedence.Major ? Light.Green : Light.GiveWay;
        }

        var (controller, bySecond) = heads[gate.Head];
        return bySecond[secondOfCycle[controller]];
    }

    public void MoveTo(double time)
    {
        while (switches.TryPeek(out var due) && due.Time <= time)
        {
            foreach (var (head, bySecond) in switches.Dequeue().Heads)
            {
                heads[head].BySecond = bySecond;
                clocks[heads[head].Controller] = (due.Offset, due.Cycle);
            }
        }

        for (var i = 0; i < clocks.Length; i++)
        {
            var (since, cycle) = (time - clocks[i].Offset, clocks[i].Cycle);
            secondOfCycle[i] = (int)(since - cycle * Math.Floor(since / cycle));
        }
    }

    private static Light[] BySecond(MovementSignal head, ControllerTiming timing)
    {
        var lights = new Light[(int)timing.Cycle + 1];
        foreach (var green in timing.GreensOf(head.Group))
        {
            Show(Light.Yellow, green.End, green.Yellow);
            Show(head.GivesWay ? Light.GiveWay : Light.Green, green.Start, green.Length);
        }

        foreach (var protection in timing.Protections.Where(protection => protection.Movement == head.Movement))
        {
            Show(Light.Green, protection.Start, protection.Length);
        }

        return lights;

        void Show(Light light, double start, double length)
        {
            for (var time = Math.Ceiling(start); time < start + length; time++)
            {
                lights[(int)(time % timing.Cycle)] = light;
            }
        }
    }
}

internal enum Light : byte
{
    Red,
    Yellow,
    GiveWay,
    Green,
}
