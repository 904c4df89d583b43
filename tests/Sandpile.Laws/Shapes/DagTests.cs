namespace Sandpile.Laws;

public class DagTests
{
    [Fact]
    public void Figure_4_is_the_stochastic_DAG()
    {
        FerrersDag<Stochastic> dag = FerrersDag<Stochastic>.Of(3, 3).OrThrow();
        Assert.Equal("003 012 111 013 022 112 023 113 122 033 123 222 133 223 233 333", Digits(dag.Vertices));
        Assert.Equal((11, 23), (dag.Edges.Count(edge => edge.Move.IsShift), dag.Edges.Count(edge => !edge.Move.IsShift)));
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
        Assert.All(SizesUpTo(4, 4), size => HasEveryMove(FerrersDag<Stochastic>.Of(size.M, size.N).OrThrow(), shifts: true));
        Assert.All(SizesUpTo(4, 4), size => HasEveryMove(FerrersDag<Abelian>.Of(size.M, size.N).OrThrow(), shifts: false));

        static void HasEveryMove<TModel>(FerrersDag<TModel> dag, bool shifts)
            where TModel : IModel
        {
            Assert.Equal(
                dag.Vertices.SelectMany(from => Literal.Moves(from, shifts, dag.M).Select(move => $"{from} {move.Move} {move.Rows}")).Order(),
                dag.Edges.Select(edge => $"{edge.From} {edge.Move} {edge.To}").Order());
            Assert.Equal(dag.Vertices.ToHashSet(), Literal.Reachable(dag.Source, from => dag.Edges.Where(edge => edge.From == from).Select(edge => edge.To)));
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
        Assert.Equal(["Shift(3→2) Add(1)", "Shift(3→2) Add(3) Shift(3→1)", "Add(2) Shift(3→1)"], Moves("F(1,1,3)", "F(2,2,2)"));
        Assert.Equal([""], Moves("F(1,1,3)", "F(1,1,3)"));
        Assert.Empty(Moves("F(2,2,2)", "F(1,1,3)"));
        Assert.Empty(Moves("F(0,0,1)", "F(0,0,1)"));
        Assert.Empty(Moves("F(1,1,3)", "F(4,4,4)"));

        string[] Moves(string from, string to) => [.. dag.Paths(FerrersDiagram.Parse(from), FerrersDiagram.Parse(to)).Select(path => Joined(path.Select(edge => edge.Move)))];
    }

    [Fact]
    public void A_DAG_that_is_too_large_is_refused_with_its_size()
    {
        Refused(FerrersDag<Stochastic>.Of(12, 12), Condition.WithinBudget, "about 3.3e7 diagram rows");
        Refused(FerrersDag<Abelian>.Of(12, 12), Condition.WithinBudget, "about 1.6e7 diagram rows");
        Refused(FerrersDag<Abelian>.Of(-1, 2), Condition.InRange, "m is -1");
        Assert.Single(FerrersDag<Stochastic>.Of(10_000_000, 1).OrThrow().Vertices);
    }

    private static string Digits(IEnumerable<FerrersDiagram> diagrams) => Joined(diagrams.Select(diagram => string.Concat(diagram.Rows)));
}
