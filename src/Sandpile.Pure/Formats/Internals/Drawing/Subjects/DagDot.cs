namespace Sandpile.Pure;

/// <summary>Writes a DAG for Graphviz: a rank for each level, and each vertex named by its notation.</summary>
internal static class DagDot
{
    private const string NodeStyle =
        $"shape=box, style=\"rounded,filled\", fillcolor=\"#{Ink.White}\", fontname=\"monospace\", fontsize=11";

    public static string Render<TModel>(FerrersDag<TModel> dag)
        where TModel : IModel
    {
        string[] lines =
        [
            $"digraph \"{TModel.Name} ({Mark.Number(dag.M)},{Mark.Number(dag.N)})\" {{",
            "  rankdir=LR;",
            "  ranksep=0.7;",
            $"  node [{NodeStyle}];",
            .. dag.Vertices.GroupBy(diagram => diagram.Area).SelectMany(Rank),
            .. dag.Edges.Select(Edge),
            "}",
        ];
        return string.Join('\n', lines) + '\n';
    }

    private static string[] Rank(IEnumerable<FerrersDiagram> level) =>
        ["  {", "    rank=same;", .. level.Select(Node), "  }"];

    private static string Node(FerrersDiagram diagram)
    {
        IEnumerable<string> lines = diagram.Rows.Reverse().Select(Cells).Append(diagram.ToString());
        string flushLeft = string.Concat(lines.Select(line => line + @"\l"));
        return $"    \"{diagram}\" [label=\"{flushLeft}\"];";
    }

    private static string Cells(int row) => row == 0 ? "·" : new string('□', row);

    private static string Edge(FerrersEdge edge)
    {
        string style = edge.Move.IsShift ? "color=blue, style=dashed" : "color=red, style=solid";
        return $"  \"{edge.From}\" -> \"{edge.To}\" [{style}, tooltip=\"{edge.Move}\"];";
    }
}
