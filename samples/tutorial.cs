// The program of docs/tutorial.md, for reading and teaching the design.
#:project ../src/Sandpile.Testing

using LanguageExt;
using Sandpile.Pure;
using Sandpile.Testing;
using static Sandpile.Pure.Bijections;

// 1. Narrow a value.
Either<Violation, SortedRecurrent<Abelian>> Narrow(string text) =>
    from c in Configuration.Read(text)
    from r in Abelian.SortedRecurrent(c)
    select r;

foreach (string text in (string[])["(0,2,2;2,2,3)", "(0,2,2;2,5,3)", "(0,2,2;2,2,2)", "(0,2,2;2,,3)"])
    Console.WriteLine(Narrow(text).Match(Right: r => $"level {r.Level}", Left: why => $"{why}"));

// 2. Compose Isos.
Iso<SortedRecurrent<Abelian>, MotzkinPath> toPath = Abelian.Psi >> Diff >> Xi;
MotzkinPath path = toPath.To(Narrow("(0,2,2;2,2,3)").OrThrow());
Console.WriteLine($"{toPath} gives {path}, and {toPath.Inverse} gives {toPath.From(path)}");

// 3. Write your own.
Iso<MotzkinPath, MotzkinPath> Mirror(Func<MotzkinStep, MotzkinStep> flip)
{
    MotzkinPath Reflect(MotzkinPath w) => MotzkinPath.Of([.. w.Steps.Reverse().Select(flip)]).OrThrow();
    return Iso.Involution<MotzkinPath>("Mirror", Reflect);
}

Iso<MotzkinPath, MotzkinPath> hasty = Mirror(step => step switch
{
    MotzkinStep.Up => MotzkinStep.Down,
    MotzkinStep.Down => MotzkinStep.Up,
    MotzkinStep.HorizontalEast => MotzkinStep.HorizontalNorth,
    _ => MotzkinStep.HorizontalEast,
});
Console.WriteLine(Law.RoundTrip(hasty).Over(Families.MotzkinPaths).CheckUpTo(4, 4).OrThrow());

// 4. Watch a law catch a bug.
Law<Polyomino> IsHalfTurn(Iso<MotzkinPath, MotzkinPath> mirror) =>
    Law.Agree("Mirror ∘ Ξ = Ξ ∘ HalfTurn", Xi >> mirror, HalfTurn >> Xi);

Console.WriteLine(IsHalfTurn(hasty).Over(Families.Polyominoes).CheckUpTo(4, 4).OrThrow());

Iso<MotzkinPath, MotzkinPath> mended = Mirror(step => step switch
{
    MotzkinStep.Up => MotzkinStep.Down,
    MotzkinStep.Down => MotzkinStep.Up,
    _ => step,
});
Console.WriteLine(IsHalfTurn(mended).Over(Families.Polyominoes).CheckUpTo(4, 4).OrThrow());
IsHalfTurn(mended).ShouldHold(Gens.Polyomino(maxSide: 1000), seed: 1);

// 5. Run one random program three ways.
Configuration pile = Configuration.Read("(2,1;0,2)").OrThrow();
Rand<long> grainsLost =
    from end in Stochastic.Settle(pile, Probability.Half)
    select pile.Level - end.Level;

Console.WriteLine($"from a seed: {grainsLost.Sample(seed: 42).OrThrow()}");
Console.WriteLine($"from coins: {CoinScript.Read("01,101,11").Bind(grainsLost.Replay).OrThrow()}");
Console.WriteLine($"exactly: {grainsLost.Exactly().OrThrow()}");

Rand<int> walk = Rand.Until(
    start: 1,
    done: at => at is 0 or 3,
    step: at => from heads in Rand.Coin() select heads ? at + 1 : at - 1);
Console.WriteLine(walk.Exactly().OrThrow());
