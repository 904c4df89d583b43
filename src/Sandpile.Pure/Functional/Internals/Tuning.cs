namespace Sandpile.Pure;

// The one way in which a kernel is attached: definition.TunedBy(kernel). The result runs the kernel and
// keeps the definition, so that a law of the catalogue can compare the two.

/// <summary>A function as it is defined, and the kernel that callers get in its place.</summary>
internal sealed class Tuned<A, B>(Func<A, B> definition, Func<A, B> kernel)
{
    public readonly Func<A, B> Definition = definition;
    public readonly Func<A, B> Of = kernel;

    public Tuned<A, B> TunedBy(Func<A, B> faster) => new(Definition, faster);
}

internal static class Defined
{
    public static Tuned<A, B> As<A, B>(Func<A, B> definition) => new(definition, definition);
}

public sealed partial class Iso<A, B>
{
    /// <summary>The bijection as it is defined, where this one runs kernels.</summary>
    internal Iso<A, B>? Definition { get; private init; }

    internal Iso<A, B> TunedBy(Func<A, B> there, Func<B, A> back) =>
        new(Arrow.Named(to.Name, there), Arrow.Named(from.Name, back)) { Definition = this };
}

public sealed partial class Statistic<T>
{
    /// <summary>The statistic as it is defined, where this one runs a kernel.</summary>
    internal Statistic<T>? Definition { get; private init; }

    internal Statistic<T> TunedBy(Func<T, long> kernel) => new(Name, Source, kernel) { Definition = this };
}
