namespace Sandpile.Pure;

/// <summary>Writes a DAG for Graphviz: a rank for each level, and each vertex named by its notation.</summary>
internal static class DagDot
{
    public static string Render<TModel>(FerrersDag<TModel> dag)
        where TModel : IModel
    {
        string[] lines =
        [
            $"digraph \"{TModel.Name} ({Mark.Number(dag.M)},{Mark.Number(dag.N)})\" {{",
            "  rankdir=LR;",
            "  ranksep=0.7;",
            $"  node [shape=box, style=\"rounded,filled\", fillcolor=\"#{Ink.White}\", fontname=\"monospace\", fontsize=11];",
            .. dag.Vertices.GroupBy(diagram => diagram.Area).SelectMany(Rank),
            .. dag.Edges.Select(Edge),
            "}",
        ];
        return string.Join('\n', lines) + '\n';
    }

    private static string[] Rank(IEnumerable<FerrersDiagram> level) => ["  {", "    rank=same;", .. level.Select(Node), "  }"];

    private static string Node(FerrersDiagram diagram) =>
        $"    \"{diagram}\" [label=\"{string.Concat(diagram.Rows.Reverse().Select(row => (row == 0 ? "·" : new string('□', row)) + @"\l"))}{diagram}\\l\"];";

    private static string Edge(FerrersEdge edge) =>
        $"  \"{edge.From}\" -> \"{edge.To}\" "
        + (edge.Move.IsShift ? "[color=blue, style=dashed, " : "[color=red, style=solid, ")
        + $"tooltip=\"{edge.Move}\"];";
}
