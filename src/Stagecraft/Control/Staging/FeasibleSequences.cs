using Stagecraft.Plans;

namespace Stagecraft.Staging;

/// <summary>Lists feasible sequences: those that serve every group of the candidates, and run no stage twice.</summary>
internal static class FeasibleSequences
{
    /// <summary>Each sequence once, in the rotation that starts with its earliest candidate; one at a time.</summary>
    /// <param name="candidates">Distinct stages.</param>
    /// <param name="consecutive">Whether each group's stages must follow one another.</param>
    public static IEnumerable<GroupSet[]> Of(GroupSet[] candidates, bool consecutive)
    {
        var groups = GroupSet.Union(candidates);
        return candidates.SelectMany((first, place) =>
            Complete([first], PartialSequence.StartingWith(first), candidates[(place + 1)..]));

        IEnumerable<GroupSet[]> Complete(GroupSet[] placed, PartialSequence state, GroupSet[] unused)
        {
            var open = consecutive ? Array.FindAll(unused, state.Allows) : unused;
            if ((state.Served | GroupSet.Union(open)) != groups)
            {
                return [];
            }

            var longer = open.SelectMany(next =>
                Complete([.. placed, next], state.Then(next), [.. open.Where(stage => stage != next)]));
            return state.Served == groups ? longer.Prepend(placed) : longer;
        }
    }

    /// <summary>One of the consecutive sequences, built at random stage by stage; null at a dead end.</summary>
    public static GroupSet[]? Draw(GroupSet[] candidates, Random random)
    {
        var groups = GroupSet.Union(candidates);
        List<GroupSet> placed = [candidates[random.Next(candidates.Length)]];
        var state = PartialSequence.StartingWith(placed[0]);
        while (state.Served != groups || random.Next(2) == 0)
        {
            var open = Array.FindAll(candidates, stage => state.Allows(stage) && !placed.Contains(stage));
            if (open.Length == 0)
            {
                break;
            }

            placed.Add(open[random.Next(open.Length)]);
            state = state.Then(placed[^1]);
        }

        var earliest = placed.IndexOf(candidates.First(placed.Contains));
        return state.Served == groups ? [.. placed[earliest..], .. placed[..earliest]] : null;
    }
}
