using System.Numerics;
using LanguageExt;

namespace Sandpile.Pure;

/// <summary>
/// An abelian recurrent configuration as an element of the sandpile group: add the heights, and stabilise.
/// Each operation takes O(m+n), and a multiple a logarithm more. <c>default</c> is <c>(;0)</c>.
/// </summary>
/// <remarks>Every size has its own group, and so its own <see cref="SandpileGroup.Identity"/>.</remarks>
public readonly partial record struct GroupElement :
    IAdditionOperators<GroupElement, GroupElement, GroupElement>,
    ISubtractionOperators<GroupElement, GroupElement, GroupElement>,
    IUnaryNegationOperators<GroupElement, GroupElement>,
    IMultiplyOperators<GroupElement, BigInteger, GroupElement>,
    IEqualityOperators<GroupElement, GroupElement, bool>
{
    internal GroupElement(Recurrent<Abelian> recurrent) => Recurrent = recurrent;

    /// <summary>The one recurrent configuration in the class.</summary>
    public Recurrent<Abelian> Recurrent { get; }

    /// <summary>The sum of two elements: add the heights, and stabilise.</summary>
    /// <exception cref="ViolationException">The sizes differ. <see cref="Add"/> returns that instead.</exception>
    public static GroupElement operator +(GroupElement left, GroupElement right) => left.Add(right).OrThrow();

    /// <summary>The sum with the inverse.</summary>
    /// <exception cref="ViolationException">The sizes differ.</exception>
    public static GroupElement operator -(GroupElement left, GroupElement right) => left + -right;

    /// <summary>The element whose sum with this one is the identity.</summary>
    /// <remarks>A full load of n on each top vertex, or of m+1 on each bottom one, is equivalent to nothing.</remarks>
    public static GroupElement operator -(GroupElement value)
    {
        Recurrent<Abelian> c = value.Recurrent;
        ImmutableArray<long> top = [.. c.Top.Select(height => (long)c.N - height)];
        ImmutableArray<long> bottom = [.. c.Bottom.Select(height => c.M + 1L - height)];
        return Of(new(top, bottom));
    }

    /// <summary>The multiple, by doubling. The factor may be 0 or negative.</summary>
    public static GroupElement operator *(GroupElement left, BigInteger right)
    {
        // (m+1)·n times any element is the identity.
        long period = (left.Recurrent.M + 1L) * left.Recurrent.N;
        long factor = ((long)(right % period) + period) % period;
        return left.Times(factor);
    }

    /// <summary>An element added to itself a whole number of times, which may be negative.</summary>
    public static GroupElement operator *(BigInteger left, GroupElement right) => right * left;

    /// <summary>The class of any configuration.</summary>
    public static GroupElement Of(Configuration configuration) => new(Abelian.RecurrentEquivalent(configuration));

    /// <summary>The sum, if the sizes agree.</summary>
    public Either<Violation, GroupElement> Add(GroupElement other)
    {
        Recurrent<Abelian> a = Recurrent;
        Recurrent<Abelian> b = other.Recurrent;
        if ((a.M, a.N) != (b.M, b.N))
            return SizesDiffer(a, b);
        Configuration pile = new(Sum(a.Top, b.Top), Sum(a.Bottom, b.Bottom));
        return new GroupElement(new Recurrent<Abelian>(Abelian.Stabilise(pile).Configuration));
    }

    /// <summary>The configuration in the printed notation.</summary>
    public override string ToString() => Recurrent.ToString();

    private GroupElement Times(long factor) => factor switch
    {
        0 => this - this,
        1 => this,
        _ when long.IsEvenInteger(factor) => (this + this).Times(factor / 2),
        _ => this + Times(factor - 1),
    };

    private static Violation SizesDiffer(Recurrent<Abelian> a, Recurrent<Abelian> b)
    {
        FormattableString cause = $"cannot add a configuration of size ({a.M},{a.N}) to one of size ({b.M},{b.N})";
        return Violation.Of(Condition.SameSize, "size", cause);
    }

    private static ImmutableArray<long> Sum(ImmutableArray<int> left, ImmutableArray<int> right)
    {
        long[] sum = new long[left.Length];
        for (int i = 0; i < sum.Length; i++)
            sum[i] = left[i] + right[i];
        return sum.Freeze();
    }
}
