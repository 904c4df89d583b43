namespace Sandpile.Pure;

/// <summary>One direction of a map of an atlas. Its types are values here, so that any maps fit in one list.</summary>
internal sealed record UntypedIso(string Name, string Source, Type From, Type To)
{
    public const string InverseSign = "^-1";

    public required Func<object?, object?> There { get; init; }

    public required Func<object?, object?> Back { get; init; }

    /// <summary>Whether it only writes a configuration as another kind. Such maps are total, and commute.</summary>
    public bool IsChangeOfKind { get; init; }

    public bool IsOwnInverse { get; init; }

    public UntypedIso Inverse => IsOwnInverse
        ? this
        : this with { From = To, To = From, There = Back, Back = There, IsBackwards = !IsBackwards };

    private bool IsBackwards { get; init; }

    public static UntypedIso Of<A, B>(string name, Iso<A, B> iso, string source) =>
        new(name, source, typeof(A), typeof(B))
        {
            There = value => iso.To((A)value!),
            Back = image => iso.From((B)image!),
        };

    public override string ToString() => IsBackwards ? Name + InverseSign : Name;
}
