// The library in plain C#: arrays, seeds and exceptions.
#:project ../src/Sandpile.Facade

using Sandpile.Facade;
using Sandpile.Pure;

int[] top = [3, 1, 3, 2, 3], bottom = [2, 0, 4, 3];
bool recurrent = Sandpiles.IsRecurrent(top, bottom, Model.Stochastic);     // takes spans
long[] pileTop = [2, 1], pileBottom = [0, 2];
var settled = Sandpiles.Stabilise(pileTop, pileBottom);                    // .Configuration is (1,0;2,1)
var shaken = Sandpiles.Stabilise(pileTop, pileBottom, p: 0.5, seed: 42);
System.Numerics.BigInteger count = Sandpiles.Count(3, 3, Model.Stochastic, sorted: true);   // 70

Console.WriteLine($"{recurrent}; {settled.Configuration}; {shaken.Configuration}; {count}");

var narayana = Sandpiles.CountByAreaAndBounce(15, 15);
Console.WriteLine(narayana[(72, 72)]);
Console.WriteLine(Polynomials.Text(Sandpiles.CountByLevel(2, 3, Model.Stochastic).Reverse()));
var tally = Sandpiles.Tally(Families.Polyominoes, 1, 2, p => (p.Area, Statistics.Corners.Of(p)));
Console.WriteLine(Polynomials.Latex(tally));
