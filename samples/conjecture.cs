// Test a conjecture on every small object, and on huge random ones.
#:project ../src/Sandpile.Facade
#:project ../src/Sandpile.Testing

using Sandpile.Facade;
using Sandpile.Pure;
using Sandpile.Testing;

Claim flat = Law
    .That("level 0 implies abelian recurrent", (SortedRecurrent<Stochastic> c) => c.Level > 0 || Abelian.IsRecurrent(c.Stable))
    .Over(Families.SortedRecurrent<Stochastic>());
Console.WriteLine(Sandpiles.Verify(flat, 6, 6));

Claim bounded = Law.That("bounce is at least m + n", (Polyomino p) => p.Bounce >= p.M + p.N).Over(Families.Polyominoes);
Console.WriteLine(Sandpiles.Verify(bounded, 6, 6));
bounded.ShouldHoldAtRandom(maxSide: 100_000, seed: 1);

// The coefficients of the level polynomial come without listing.
Console.WriteLine(string.Join(" ", Sandpiles.CountByLevel(4, 4, Model.Stochastic, sorted: true)));
