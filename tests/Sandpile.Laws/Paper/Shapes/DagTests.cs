namespace Sandpile.Laws;

[Trait(Core, Core)]
public class DagTests
{
    [Fact]
    public void Figure_4_is_the_stochastic_DAG()
    {
        FerrersDag<Stochastic> dag = FerrersDag<Stochastic>.Of(3, 3).OrThrow();
        Assert.Equal("003 012 111 013 022 112 023 113 122 033 123 222 133 223 233 333", Digits(dag.Vertices));
        Assert.Equal(11, dag.Edges.Count(edge => edge.Move.IsShift));
        Assert.Equal(23, dag.Edges.Count(edge => !edge.Move.IsShift));
        Assert.Equal("003 333", Digits([dag.Source, dag.Sink]));
    }

    [Fact]
    public void Figure_6_is_the_abelian_DAG()
    {
        FerrersDag<Abelian> dag = FerrersDag<Abelian>.Of(3, 3).OrThrow();
        Assert.Equal(("003 013 023 113 033 123 133 223 233 333", 12), (Digits(dag.Vertices), dag.Edges.Length));
    }

    [Fact]
    public void The_edges_are_all_the_legal_moves()
    {
        Assert.All(SizesUpTo(4, 4), size => HasEveryMove<Stochastic>(size.M, size.N, shifts: true));
        Assert.All(SizesUpTo(4, 4), size => HasEveryMove<Abelian>(size.M, size.N, shifts: false));

        static void HasEveryMove<TModel>(int m, int n, bool shifts)
            where TModel : IModel
        {
            FerrersDag<TModel> dag = FerrersDag<TModel>.Of(m, n).OrThrow();
            IEnumerable<string> legal =
                from diagram in dag.Vertices
                from move in Literal.Moves(diagram, shifts, m)
                select $"{diagram} {move.Move} {move.Rows}";
            ILookup<FerrersDiagram, FerrersDiagram> next = dag.Edges.ToLookup(edge => edge.From, edge => edge.To);
            Assert.Equal(legal.Order(), dag.Edges.Select(edge => $"{edge.From} {edge.Move} {edge.To}").Order());
            Assert.Equal(dag.Vertices.ToHashSet(), Literal.Reachable(dag.Source, diagram => next[diagram]));
        }
    }

    [Fact]
    public void Paths_from_source_to_sink_are_counted_by_the_Catalan_numbers()
    {
        FerrersDag<Abelian> dag = FerrersDag<Abelian>.Of(4, 3).OrThrow();
        Assert.Equal(14, dag.Paths(dag.Source, dag.Sink).Select(path => Joined(path)).Distinct().Count());
    }

    [Fact]
    public void Paths_run_forward_and_only_between_vertices()
    {
        FerrersDag<Stochastic> dag = FerrersDag<Stochastic>.Of(3, 3).OrThrow();
        string[] ways = ["Shift(3→2) Add(1)", "Shift(3→2) Add(3) Shift(3→1)", "Add(2) Shift(3→1)"];
        Assert.Equal(ways, Moves("F(1,1,3)", "F(2,2,2)"));
        Assert.Equal([""], Moves("F(1,1,3)", "F(1,1,3)"));
        Assert.Empty(Moves("F(2,2,2)", "F(1,1,3)"));
        Assert.Empty(Moves("F(0,0,1)", "F(0,0,1)"));
        Assert.Empty(Moves("F(1,1,3)", "F(4,4,4)"));

        IEnumerable<string> Moves(string start, string end) =>
            from path in dag.Paths(FerrersDiagram.Parse(start), FerrersDiagram.Parse(end))
            select Joined(path.Select(edge => edge.Move));
    }

    [Fact]
    public void A_DAG_that_is_too_large_is_refused_with_its_size()
    {
        Refused(FerrersDag<Stochastic>.Of(12, 12), Condition.WithinBudget, "about 3.3e7 diagram rows");
        Refused(FerrersDag<Abelian>.Of(12, 12), Condition.WithinBudget, "about 1.6e7 diagram rows");
        Refused(FerrersDag<Abelian>.Of(-1, 2), Condition.InRange, "m is -1");
        Assert.Single(FerrersDag<Stochastic>.Of(10_000_000, 1).OrThrow().Vertices);
    }

    private static string Digits(IEnumerable<FerrersDiagram> diagrams) =>
        Joined(diagrams.Select(diagram => string.Concat(diagram.Rows)));
}
