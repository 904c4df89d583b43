// Write random programs, sample them, and find their distributions.
#:project ../src/Sandpile.Pure

using Fractions;
using Sandpile.Pure;

Rand<int> die = Rand.OneOf(Enumerable.Range(1, 6));
Rand<char> letter = Rand.Weighted(('a', 1), ('b', 3)).Map(char.ToUpperInvariant);
Console.WriteLine($"{die.Sample(seed: 1).OrThrow()} and {letter.Exactly().OrThrow()}");

Rand<int> first = from a in die from b in die where a + b == 9 select a;
Console.WriteLine(first.Exactly().OrThrow());

Rand<int> bothAgain = from a in die from b in die where b >= a select a;
Rand<int> secondAgain = from a in die from b in die.Where(b => b >= a) select a;
Console.WriteLine(bothAgain.Exactly().OrThrow());
Console.WriteLine(secondAgain.Exactly().OrThrow());

Configuration pile = Configuration.Parse("(2,1;0,2)");
Distribution<StableConfiguration> ends = Stochastic.Settle(pile, p: 0.5).Exactly().OrThrow();
Fraction chance = ends.ProbabilityThat(c => c.Level == 1);
Console.WriteLine($"{chance} is {chance.ToNearestDouble()}, and the mean level is {ends.Expectation(c => c.Level)}");
foreach ((StableConfiguration end, Fraction probability) in ends.Take(2))
    Console.WriteLine($"{end} has probability {probability}");

Rand<int> walk = Rand.Until(start: 70, done: at => at is 0 or 200, step: at => Rand.OneOf(at - 1, at, at + 1));
NumericDistribution<int> numeric = walk.Numerically().OrThrow();
Console.WriteLine($"{walk.Exactly().OrThrow()} is {numeric}, to within {numeric.Residual:0.#e0}");
