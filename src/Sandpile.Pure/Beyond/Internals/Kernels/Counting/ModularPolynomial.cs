using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Sandpile.Pure;

/// <summary>A polynomial in q that is changed in place, with coefficients modulo a number below 2^31.</summary>
internal sealed class ModularPolynomial(int mostDegree, uint modulus)
{
    private readonly uint[] coefficients = new uint[mostDegree + 1];

    /// <summary>The coefficients from here on are 0.</summary>
    private int length;

    /// <summary>Whether nothing has been added since the polynomial was made or cleared.</summary>
    public bool IsEmpty => length == 0;

    public ReadOnlySpan<uint> Coefficients => coefficients;

    public void Clear()
    {
        coefficients.AsSpan(0, length).Clear();
        length = 0;
    }

    public void SetToOne()
    {
        Clear();
        coefficients[0] = 1;
        length = 1;
    }

    public void SetTo(ModularPolynomial other)
    {
        other.coefficients.AsSpan(0, other.length).CopyTo(coefficients);
        if (other.length < length)
            coefficients.AsSpan(other.length..length).Clear();
        length = other.length;
    }

    /// <summary>Adds q^shift times another polynomial, without the terms whose power would be negative.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(ModularPolynomial other, int shift = 0)
    {
        int dropped = Math.Max(0, -shift);
        if (other.length <= dropped)
            return;
        length = Math.Max(length, other.length + shift);
        ReadOnlySpan<uint> terms = other.coefficients.AsSpan(dropped..other.length);
        Span<uint> sums = coefficients.AsSpan(dropped + shift, terms.Length);

        // A sum of two remainders fits in 32 bits. If it is below the modulus, the difference wraps and is the larger.
        ReadOnlySpan<Vector<uint>> wideTerms = MemoryMarshal.Cast<uint, Vector<uint>>(terms);
        Span<Vector<uint>> wideSums = MemoryMarshal.Cast<uint, Vector<uint>>(sums);
        Vector<uint> wideModulus = new(modulus);
        for (int i = 0; i < wideSums.Length; i++)
        {
            Vector<uint> sum = wideSums[i] + wideTerms[i];
            wideSums[i] = Vector.Min(sum, sum - wideModulus);
        }
        for (int i = wideSums.Length * Vector<uint>.Count; i < sums.Length; i++)
        {
            int excess = (int)(sums[i] + terms[i] - modulus);
            sums[i] = (uint)excess + (modulus & (uint)(excess >> 31));
        }
    }
}
