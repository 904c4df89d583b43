using System.Numerics;
using LanguageExt;

namespace Sandpile.Pure;

/// <summary>Reads its coins off a <see cref="CoinScript"/>.</summary>
internal sealed class ScriptInterpreter(CoinScript script) : PathInterpreter(default)
{
    private readonly string[] groups = script.Groups;
    private readonly string coins = string.Concat(script.Groups);
    private int used;
    private int tosses;

    public Either<Violation, A> Replay<A>(Rand<A> program) => Run(program).Bind<A>(result => used == coins.Length
        ? Rand.NotNull(result.Item1)
        : Violation.Of(Condition.Script, $"coin {used + 1}", $"too many coins: the script has {coins.Length}, and the run ends after {used}"));

    protected override Instruction Perform(Instruction request) => request switch
    {
        Instruction.Toss toss => Rand.From(Toss(toss.Count, toss.P)).Code,
        Instruction.Draw draw => Rand.Sequence(Enumerable.Range(0, draw.Count).Select(i => BelowByCoins(draw.Bound - (i * draw.Shrink)))).Code,
        Instruction.Tuned tuned => tuned.Program,
        _ => new Instruction.Return(null),
    };

    private static Rand<int> BelowByCoins(int bound) => Rand
        .Coins(32 - BitOperations.LeadingZeroCount((uint)bound - 1))
        .Select(bits => bits.Aggregate(0, (number, bit) => (2 * number) + (bit ? 1 : 0)))
        .Retry(number => number < bound);

    private Either<Violation, ImmutableArray<bool>> Toss(int count, Probability p)
    {
        if (count == 0)
            return ImmutableArray<bool>.Empty;
        string place = $"toss {++tosses}";
        if (groups.Length > 1 && tosses <= groups.Length && groups[tosses - 1].Length != count)
        {
            int given = groups[tosses - 1].Length;
            return Violation.Of(Condition.Script, place, $"too {(given < count ? "few" : "many")} coins: group {tosses} has {given}, and its toss takes {count}");
        }
        if (count > coins.Length - used)
            return Violation.Of(Condition.Script, place, $"too few coins: toss {tosses} takes {count}, and the script has {coins.Length - used} left");
        string tossed = coins.Substring(used, count);
        used += count;
        return p == Probability.One && tossed.Contains('0')
            ? Violation.Of(Condition.Script, place, $"toss {tosses} has a 0, which cannot happen at p = 1")
            : tossed.Select(coin => coin == '1').ToImmutableArray();
    }
}
