// Area and bounce are symmetric on polyominoes, and a bijection that swaps them is an open problem.
// Put yours in Candidate. The half turn stands there now, and fails.
#:project ../src/Sandpile.Facade

using Sandpile.Facade;
using Sandpile.Pure;
using static Sandpile.Pure.Bijections;

Specification<Polyomino, Polyomino> swap = Specification
    .Between(Families.Polyominoes, Families.Polyominoes)
    .Carrying(p => (p.Area, p.Bounce), p => (p.Bounce, p.Area))
    .Involutive();

Solutions<Polyomino, Polyomino> found = Sandpiles.Solve(swap, size: 5);
Console.WriteLine($"{found.Exist} {found.Count()} {found.Forced.Length}");
Console.WriteLine(Sandpiles.Solve(swap.Intertwining(HalfTurn, HalfTurn), size: 5));

foreach ((Polyomino p, Polyomino image) in found.Forced.Where(pair => pair.Object != pair.Image).Take(2))
    Console.WriteLine($"{p} must go to {image}");

Iso<Polyomino, Polyomino> candidate = Iso.Involution<Polyomino>("my candidate", Candidate);
Console.WriteLine(Sandpiles.Verify(swap.MetBy(candidate), size: 10));

static Polyomino Candidate(Polyomino p) => HalfTurn.To(p);
