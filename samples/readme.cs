// The example on the front page: a pipeline of Isos, a law and a random program.
#:project ../src/Sandpile.Pure

using Sandpile.Pure;
using static Sandpile.Pure.Bijections;

// Bijections are values, and compose.
var path = Configuration.Read("(0,2,2;2,2,3)")
    .Bind(Abelian.SortedRecurrent)
    .Map(Abelian.Psi >> Diff >> Xi);

// A law is an equation, which can be checked on every small case.
var report = Law.Agree("Φ = Diff ∘ Ψ", Phi, Abelian.Psi >> Diff)
    .Over(Families.SortedRecurrent<Abelian>())
    .CheckUpTo(size: 8);

// A random program is a value too. Run it from a seed, or solve it exactly.
var level = from end in Stochastic.Settle(Configuration.Parse("(2,1;0,2)"), p: 0.5)
            select end.Level;

Console.WriteLine($"{path.OrThrow()}\n{report.OrThrow()}\n{level.Exactly().OrThrow()}");
