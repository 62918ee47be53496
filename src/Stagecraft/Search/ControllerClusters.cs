using Stagecraft.Flow;

namespace Stagecraft.Search;

/// <summary>
/// Sets of controllers that change together. Once two are in step, neither can take another offset or cycle alone
/// without spoiling that, however badly the pair suits its neighbours.
/// </summary>
internal static class ControllerClusters
{
    /// <summary>
    /// Joins controllers along their busiest streets first, into a tree. The clusters are the sets that form on the
    /// way, and the branches of the finished tree. Each comes with the number of controllers in its tree.
    /// </summary>
    public static List<(int[] Controllers, int InTree)> In(FlowNetwork network, int largest)
    {
        var sets = Enumerable.Range(0, network.ControllerCount).Select(first => new List<int> { first }).ToArray();
        var tree = Array.ConvertAll(sets, _ => new List<int>());
        var formed = new List<int[]>();
        foreach (var (a, b) in StreetsByFlow(network).Where(street => sets[street.A] != sets[street.B]))
        {
            tree[a].Add(b);
            tree[b].Add(a);
            var (larger, smaller) = sets[a].Count >= sets[b].Count ? (sets[a], sets[b]) : (sets[b], sets[a]);
            larger.AddRange(smaller);
            smaller.ForEach(controller => sets[controller] = larger);
            formed.Add([.. larger.Take(largest + 1)]);
        }

        var branches =
            from root in Enumerable.Range(0, tree.Length)
            from next in tree[root]
            select Branch(tree, next, root).Take(largest + 1).ToArray();
        return
        [
            .. formed.Concat(branches)
                .Where(cluster => cluster.Length > 1 && cluster.Length <= largest)
                .DistinctBy(cluster => ValueList.Create<int>([.. cluster.Order()]))
                .Select(cluster => (cluster, sets[cluster[0]].Count)),
        ];
    }

    private static IEnumerable<(int A, int B)> StreetsByFlow(FlowNetwork network) =>
        from line in network.StopLines
        from inflow in line.Inflows
        let upstream = network.StopLines[inflow.StopLine].Clock
        where upstream != line.Clock && upstream != StopLine.NoController
        group inflow.Flow by (Math.Min(upstream, line.Clock), Math.Max(upstream, line.Clock)) into street
        orderby street.Sum() descending
        select street.Key;

    private static IEnumerable<int> Branch(List<int>[] tree, int controller, int from) => tree[controller]
        .Where(next => next != from).SelectMany(next => Branch(tree, next, controller)).Prepend(controller);
}
