using System.Numerics;
using LanguageExt;

namespace Sandpile.Pure;

/// <summary>Reads its coins off a <see cref="CoinScript"/>.</summary>
internal sealed class ScriptInterpreter(CoinScript script) : PathInterpreter
{
    private readonly string[] groups = script.Groups;
    private readonly string coins = string.Concat(script.Groups);
    private int used;
    private int tosses;

    private int Left => coins.Length - used;

    /// <summary>Runs a program that must use the script up. A tuple holds the result, which may be null.</summary>
    public Either<Violation, ValueTuple<A>> Replay<A>(Rand<A> program) =>
        Run(program, done: value => CheckUsedUp().OrElse(() => ValueTuple.Create(value)), refused: why => why);

    protected override Instruction Answer(Instruction.Toss toss) => Rand.From(Read(toss.Count, toss.P)).Code;

    protected override Instruction Answer(Instruction.Draw draw) =>
        Rand.Sequence(Enumerable.Range(0, draw.Count).Select(draw.BoundOf).Select(BelowByCoins)).Code;

    private static Rand<int> BelowByCoins(int bound)
    {
        int digits = 32 - BitOperations.LeadingZeroCount((uint)bound - 1);
        return Rand.Coins(digits).Select(InBinary).Retry(number => number < bound);
    }

    private static int InBinary(ImmutableArray<bool> bits) =>
        bits.Aggregate(0, (number, bit) => (2 * number) + (bit ? 1 : 0));

    private Either<Violation, ImmutableArray<bool>> Read(int count, Probability p)
    {
        if (count == 0)
            return ImmutableArray<bool>.Empty;
        tosses++;
        if ((CheckGroup(count) ?? CheckEnough(count)) is { } misfit)
            return misfit;
        string tossed = coins.Substring(used, count);
        used += count;
        return p == Probability.One && tossed.Contains('0')
            ? AtThisToss($"toss {tosses} has a 0, which cannot happen at p = 1")
            : tossed.Select(coin => coin == '1').ToImmutableArray();
    }

    private Violation? CheckGroup(int count)
    {
        bool hasGroup = groups.Length > 1 && tosses <= groups.Length;
        if (!hasGroup || groups[tosses - 1].Length == count)
            return null;
        int given = groups[tosses - 1].Length;
        string amount = given < count ? "few" : "many";
        return AtThisToss($"too {amount} coins: group {tosses} has {given}, and its toss takes {count}");
    }

    private Violation? CheckEnough(int count) => count <= Left
        ? null
        : AtThisToss($"too few coins: toss {tosses} takes {count}, and the script has {Left} left");

    private Violation? CheckUsedUp()
    {
        if (Left == 0)
            return null;
        FormattableString cause = $"too many coins: the script has {coins.Length}, and the run ends after {used}";
        return Violation.Of(Condition.Script, $"coin {used + 1}", cause);
    }

    private Violation AtThisToss(FormattableString cause) => Violation.Of(Condition.Script, $"toss {tosses}", cause);
}
