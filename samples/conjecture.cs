// Test a conjecture on every small object, and on huge random ones.
#:project ../src/Sandpile.Facade
#:project ../src/Sandpile.Testing

using Sandpile.Facade;
using Sandpile.Pure;
using Sandpile.Testing;

Law<Polyomino> bound = Law.AtMost("bounce ≤ area", (Polyomino p) => p.Bounce, p => p.Area);
Report report = Sandpiles.Verify(bound.Over(Families.Polyominoes), size: 6);
Console.WriteLine(report);
Polyomino smallest = report.Counterexample!.InputAs<Polyomino>();

Claim floor = Law.That("bounce ≥ m + n", (Polyomino p) => p.Bounce >= p.M + p.N).Over(Families.Polyominoes);
Console.WriteLine(Sandpiles.Verify(floor, 6, 6));
floor.ShouldHoldAtRandom(maxSide: 100_000, seed: 1);

Console.WriteLine(Sandpiles.Draw(Pictures.Of(smallest), PictureFormat.Text));

// Laws about named statistics, about two families, and about pairs.
Law<Polyomino> carries = Law.Preserves("area to dinv", Bijections.Digamma, Statistics.Area, Statistics.Dinv);
Console.WriteLine(Sandpiles.Verify(carries.Over(Families.Polyominoes), size: 8));

Claim peaks = Law.Equidistributed(
    "peaks", Families.Polyominoes.BySize(), p => p.M + 1, Families.DyckWords.BySize(), w => w.Peaks().Length);
Console.WriteLine(Sandpiles.Verify(peaks, size: 8));

Claim ordered = Law
    .That("more area, more bounce", (Polyomino p, Polyomino q) => p.Area <= q.Area || p.Bounce >= q.Bounce)
    .Over(Families.Polyominoes.Pairs());
Console.WriteLine(Sandpiles.Verify(ordered, size: 8));

// A family of your own, and a map into it that keeps only m + n.
Family<int[]> staircases = Family.Create("staircases", (int size) => Staircases(size));
Claim rises = Law.Bijective("rises", (Polyomino p) => Rises(p), Families.Polyominoes.BySize(), staircases);
Console.WriteLine(Sandpiles.Verify(rises, size: 8));

// The coefficients of the level polynomial come without listing.
Console.WriteLine(string.Join(" ", Sandpiles.CountByLevel(4, 4, Model.Stochastic, sorted: true)));

// Rows that start at 0, and go up by at most 1 at a time.
static IEnumerable<int[]> Staircases(int size) => size == 1
    ? [[0]]
    : from start in Staircases(size - 1)
      from last in Enumerable.Range(0, start[^1] + 2)
      select (int[])[.. start, last];

// The height before each up step of the polyomino's Dyck word.
static int[] Rises(Polyomino p)
{
    IEnumerable<(int Index, bool Item)> ups = Bijections.Beta.To(p).Letters.Index().Where(letter => letter.Item);
    return [.. ups.Select((up, earlier) => (2 * earlier) - up.Index)];
}
