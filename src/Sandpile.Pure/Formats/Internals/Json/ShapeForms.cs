using System.Text.Json.Serialization;
using static Sandpile.Pure.JsonForms;
using static Sandpile.Pure.Stored;

namespace Sandpile.Pure;

/// <summary>The JSON of moves between Ferrers diagrams, and of the graphs that they make.</summary>
internal static class ShapeForms
{
    public static JsonConverter[] All =>
        [Form<Move>(Write, ReadMove), Form<FerrersEdge>(Write, ReadEdge), Dag<Abelian>(), Dag<Stochastic>()];

    public static Keys Write(Move move) =>
        new() { ["FromRow"] = move.FromRow, ["ToRow"] = move.ToRow, ["IsShift"] = move.IsShift };

    private static Move ReadMove(Stored json) =>
        json.Has("FromRow") ? Move.Shift(json["FromRow"].Int, json["ToRow"].Int) : Move.Add(json["ToRow"].Int);

    private static Keys Write(FerrersEdge edge) =>
        new() { ["From"] = edge.From, ["Move"] = Write(edge.Move), ["To"] = edge.To };

    private static FerrersEdge ReadEdge(Stored json)
    {
        FerrersDiagram start = json["From"].Parsed<FerrersDiagram>();
        Move move = ReadMove(json["Move"]);
        return Valid(start.Apply(move).Map(_ => new FerrersEdge(start, move)));
    }

    private static JsonForm<FerrersDag<TModel>> Dag<TModel>()
        where TModel : IModel => new(
            dag => new Keys
            {
                ["M"] = dag.M,
                ["N"] = dag.N,
                ["Vertices"] = dag.Vertices,
                ["Edges"] = dag.Edges.Select(Write),
                ["Source"] = dag.Source,
                ["Sink"] = dag.Sink,
            },
            ReadDag<TModel>);

    // The graph is made again from its size, with a budget that grows with the number of diagrams that were stored.
    private static FerrersDag<TModel> ReadDag<TModel>(Stored json)
        where TModel : IModel
    {
        const double DiagramsInABudget = 1_000;
        ImmutableArray<FerrersDiagram> stored = json["Vertices"].List(vertex => vertex.Parsed<FerrersDiagram>());
        Budget budget = Budget.Times(1 + stored.Length / DiagramsInABudget);
        FerrersDag<TModel> dag = Valid(FerrersDag<TModel>.Of(json["M"].Int, json["N"].Int, budget));
        return Valid(dag, dag.Vertices.SequenceEqual(stored), $"these are not the diagrams of the {TModel.Name} graph");
    }
}
