using System.Runtime.CompilerServices;
using Stagecraft.Flow.Vectors;

namespace Stagecraft.Flow.Cells;

/// <summary><see cref="CellRun"/>, for one candidate plan in each lane. The cell model spends its time here.</summary>
/// <typeparam name="T">The vector type.</typeparam>
internal sealed class CellRunKernel<T>
    where T : unmanaged, IFloatVector<T>
{
    private readonly VectorBuffer<T> contents = new();

    public CellRunKernel() => contents.Reshape(1, CellLink.MostCells);

    /// <summary>Fills in the departures and when the entrance is blocked, and returns the delay.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public T Run(
        CellLink link,
        CycleSteps steps,
        ReadOnlySpan<T> arrivals,
        ReadOnlySpan<T> capacity,
        Span<T> departures,
        Span<T> blocked)
    {
        // In this unit, the sum of two cells is their mean density over km.
        var unit = 2 * link.Critical * link.Speed;
        var (toUnits, fromUnits) = (T.All((float)(1 / unit)), T.All((float)unit));
        var (saturation, wave) = (T.All((float)(link.Saturation / unit)), T.All((float)link.Wave));
        var jam = T.All((float)(link.Jam * link.Speed / unit));
        var perSaturation = T.All(1) / saturation;
        var cells = contents.Row(0, link.CellsIn(steps));
        cells.Clear();

        T atEntrance = default, held = default;
        var step = steps.Count - 1 - (link.WarmUp(steps) - 1) % steps.Count;
        var due = (step + cells.Length) % steps.Count;
        for (var time = -link.WarmUp(steps); time < steps.Count; time++)
        {
            var cell = cells[0];
            var room = T.Min(saturation, wave * (jam - cell));
            blocked[due] = (saturation - room) * perSaturation;
            atEntrance += arrivals[due] * toUnits;
            var entering = T.Min(atEntrance, room);
            atEntrance -= entering;

            T stayed = default;
            for (var i = 1; i < cells.Length; i++)
            {
                var next = cells[i];
                var leaving = T.Min(Sending(cell, next), T.Min(saturation, wave * (jam - next)));
                var staying = cell - leaving;
                cells[i - 1] = staying + entering;
                stayed += staying;
                (cell, entering) = (next, leaving);
            }

            var crossing = T.Min(Sending(cell, cell), capacity[step] * toUnits);
            cells[^1] = cell - crossing + entering;
            departures[step] = crossing * fromUnits;
            held = time < 0 ? default : held + (stayed + (cell - crossing) + atEntrance);
            step = step + 1 < steps.Count ? step + 1 : 0;
            due = due + 1 < steps.Count ? due + 1 : 0;
        }

        return held * T.All((float)(unit * steps.Length / steps.Count));
    }

    /// <summary>Drake's flow. From 0 to 1, the cubic is within 0.00003 of exp(−z/2), and much quicker.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Sending(T cell, T next)
    {
        var density = T.Min(T.All(1), cell + next);
        var z = density * density;
        return cell * (T.All(1) + z * (T.All(-0.499569f) + z * (T.All(0.122385f) + z * T.All(-0.016285f))));
    }
}
