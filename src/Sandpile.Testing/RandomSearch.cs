using CsCheck;

namespace Sandpile.Testing;

/// <summary>A failed case in words, and the exception if it threw one.</summary>
internal sealed record Refutation(string Text, Exception? Thrown);

/// <summary>Looks for a counterexample among random values, and shrinks it.</summary>
/// <remarks>
/// CsCheck's own seed fixes only the first case, so the whole run draws from one generator here. It shrinks as
/// CsCheck does: by drawing on, and keeping any smaller value that also fails.
/// </remarks>
internal static class RandomSearch
{
    private const int ShrinkTries = 5000;

    public static void Run<T>(string name, Gen<T> values, Func<T, Refutation?> refute, long? seed, int cases)
    {
        if (Limits.CheckRange("the number of cases", cases, 1, int.MaxValue) is { } violation)
            throw new ViolationException(violation, nameof(cases));
        long used = seed ?? Random.Shared.Next();
        PCG pcg = new(1, unchecked((ulong)used * RandomSource.Gamma) + 1);
        for (int tried = 1; tried <= cases; tried++)
        {
            if (refute(values.Generate(pcg, null, out Size size)) is not { } found)
                continue;
            Refutation smallest = Shrink(found, size, values, refute, pcg);
            string origin = FormattableString.Invariant($"shrunk from random case {tried}; repeat with seed: {used}");
            throw new LawException($"{name}: fails {smallest.Text} ({origin})", used, smallest.Thrown);
        }
    }

    private static Refutation Shrink<T>(
        Refutation found, Size least, Gen<T> values, Func<T, Refutation?> refute, PCG pcg)
    {
        for (int i = 0; i < ShrinkTries; i++)
        {
            T value;
            Size size;
            try
            {
                value = values.Generate(pcg, least, out size);
            }
            catch (ViolationException)
            {
                // A smaller size that cannot be sampled takes nothing from the counterexample in hand.
                break;
            }
            if (!Size.IsLessThan(size, least) || refute(value) is not { } smaller)
                continue;
            found = smaller;
            least = size;
        }
        return found;
    }
}
