namespace Sandpile.Pure;

public static partial class Bijections
{
    /// <summary>Diff (Section 4.3, Figure 8): pad both diagrams, and keep the cells that only the second has.</summary>
    public static Iso<FerrersPair<Abelian>, Polyomino> Diff => Definition.Diff;
}

file static class Definition
{
    public static Iso<FerrersPair<Abelian>, Polyomino> Diff { get; } = Iso
        .Create<FerrersPair<Abelian>, Polyomino>("Diff", Difference, Diagrams)
        .TunedBy(DiffKernel.To, DiffKernel.From);

    // F₁′ has one more row, empty, at the bottom, and an extra cell in its top row.
    // F₂′ has an extra cell in each row, and one more row, full, at the top.
    private static Polyomino Difference(FerrersPair<Abelian> pair)
    {
        int fullRow = pair.M + 1;
        FerrersDiagram first = new([0, .. pair.First.Rows[..^1], fullRow]);
        FerrersDiagram second = new([.. pair.Second.Rows.Select(row => row + 1), fullRow]);
        return Polyomino.WithCells(second.Cells().Except(first.Cells()));
    }

    // A row of the polyomino starts where that of F₁′ ends, and ends where that of F₂′ does. Take the padding off.
    private static FerrersPair<Abelian> Diagrams(Polyomino p)
    {
        IEnumerable<IEnumerable<int>> rows = from cell in p.Cells() group cell.X by cell.Y;
        FerrersDiagram first = new([.. rows.Skip(1).Select(row => row.Min()), p.M]);
        FerrersDiagram second = new([.. rows.Select(row => row.Max())]);
        return new(first, second);
    }
}
