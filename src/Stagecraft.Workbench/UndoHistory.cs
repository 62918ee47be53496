namespace Stagecraft.Workbench;

/// <summary>The work as it is, with the steps that can be undone and done again.</summary>
internal sealed class UndoHistory(WorkspaceState start)
{
    private const int MostSteps = 500;

    private readonly List<WorkspaceState> steps = [start];
    private int place;
    private string? lastDrag;

    public WorkspaceState Now => steps[place];

    /// <summary>Grows whenever the work changes, also by undoing.</summary>
    public int Revision { get; private set; }

    public bool CanUndo => place > 0;

    public bool CanRedo => place + 1 < steps.Count;

    /// <param name="work">The new state.</param>
    /// <param name="drag">The id of a mouse drag. Successive changes with the same id are one step.</param>
    public void Add(WorkspaceState work, string? drag = null)
    {
        if (work == Now)
        {
            return;
        }

        var first = drag is not null && drag == lastDrag ? place : place + 1;
        steps.RemoveRange(first, steps.Count - first);
        steps.Add(work);
        steps.RemoveRange(0, Math.Max(0, steps.Count - MostSteps));
        (place, lastDrag) = (steps.Count - 1, drag);
        Revision++;
    }

    /// <summary>Makes a change in every step, so that neither undoing nor doing again takes it back.</summary>
    public void ChangeAllSteps(Func<WorkspaceState, WorkspaceState> change)
    {
        for (var step = 0; step < steps.Count; step++)
        {
            steps[step] = change(steps[step]);
        }

        Revision++;
    }

    /// <summary>Goes back by a negative number of steps, or forwards, as far as there are any.</summary>
    public void Move(int by)
    {
        var target = Math.Clamp(place + by, 0, steps.Count - 1);
        Revision += target == place ? 0 : 1;
        (place, lastDrag) = (target, null);
    }
}
