namespace Sandpile.Pure;

/// <summary>
/// A description of a random program. Building one draws nothing; an interpreter runs it from a seed or from a
/// script of coins, or finds its distribution. It may refuse. Its functions must not change what they are given.
/// </summary>
/// <seealso cref="Rand"/>
/// <example><code><![CDATA[
/// Rand<int> die = Rand.OneOf(Enumerable.Range(1, 6));
/// Rand<int> total = from a in die from b in die select a + b;
/// Console.WriteLine(total.Sample(seed: 1).OrThrow());
/// Console.WriteLine(total.Exactly().OrThrow().ProbabilityOf(7));   // 1/6
/// ]]></code></example>
public sealed partial class Rand<A>
{
    internal Rand(Instruction code) => Code = code;

    internal Instruction Code { get; }

    /// <summary>This program, then the one that its result chooses.</summary>
    public Rand<B> Bind<B>(Func<A, Rand<B>> next) => new(new Instruction.Bind(Code, value => next((A)value!).Code));

    /// <summary>This program, with a function applied to its result.</summary>
    public Rand<B> Map<B>(Func<A, B> map) => Bind(value => Rand.Return(map(value)));

    /// <summary>
    /// This program, given that its result meets a condition: it is run again until it does. What was drawn outside
    /// this program stays as it was. A sampler gives up after a million tries, times the budget.
    /// </summary>
    public Rand<A> Where(Func<A, bool> condition, Budget budget = default) =>
        new(new Instruction.Where(Code, value => condition((A)value!), budget));

    /// <summary>What <c>from … select</c> calls: <see cref="Map"/> by another name.</summary>
    public Rand<B> Select<B>(Func<A, B> map) => Map(map);

    /// <summary>What <c>from … from … select</c> calls.</summary>
    public Rand<C> SelectMany<B, C>(Func<A, Rand<B>> next, Func<A, B, C> combine) =>
        Bind(first => next(first).Select(second => combine(first, second)));
}

/// <summary>The random programs that all others are built from.</summary>
public static partial class Rand
{
    /// <summary>The program that draws nothing and gives a value.</summary>
    public static Rand<A> Return<A>(A value) => new(new Instruction.Return(value));

    /// <summary>True, for heads, with probability <paramref name="p"/>. <c>default</c> is 1/2, not 0.</summary>
    public static Rand<bool> Coin(Probability p = default) => Coins(1, p).Select(coins => coins[0]);

    /// <summary>Tosses some independent coins, each true with probability <paramref name="p"/>.</summary>
    public static Rand<ImmutableArray<bool>> Coins(int count, Probability p = default)
    {
        if (WhyNotCoins(count) is Violation why)
            return new(new Instruction.Refuse(why));
        return new(new Instruction.Toss(p, count));
    }

    /// <summary>
    /// Steps from a state until it is done, in constant stack. Equal states must behave alike, there and afterwards:
    /// the exact interpreter joins them, which is how it solves a loop that has no longest run.
    /// </summary>
    public static Rand<S> Until<S>(S start, Func<S, bool> done, Func<S, Rand<S>> step) =>
        new(new Instruction.Loop(start, state => done((S)state!), state => step((S)state!).Code));
}
