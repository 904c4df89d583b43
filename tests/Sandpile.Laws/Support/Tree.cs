namespace Sandpile.Laws;

/// <summary>A caller's own type: a binary tree with at least one node.</summary>
internal sealed record Tree(Tree? Left, Tree? Right)
{
    public int Nodes => 1 + (Left?.Nodes ?? 0) + (Right?.Nodes ?? 0);

    public static IEnumerable<Tree> All(int nodes) =>
        from onLeft in Enumerable.Range(0, nodes)
        from left in All(onLeft).DefaultIfEmpty()
        from right in All(nodes - 1 - onLeft).DefaultIfEmpty()
        select new Tree(left, right);

    /// <summary>A random search tree. Every tree can turn up, though not equally often.</summary>
    public static Rand<Tree> Random(int nodes) =>
        from onLeft in Rand.Below(nodes)
        from left in RandomOrNone(onLeft)
        from right in RandomOrNone(nodes - 1 - onLeft)
        select new Tree(left, right);

    private static Rand<Tree?> RandomOrNone(int nodes) =>
        nodes == 0 ? Rand.Return<Tree?>(null) : Random(nodes).Select(Tree? (tree) => tree);
}
