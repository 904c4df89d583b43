namespace Sandpile.Pure;

/// <summary>The ways to write a configuration down.</summary>
public enum Kind
{
    /// <summary>A configuration, written as its heights: <c>(0,2,2;2,2,3)</c>.</summary>
    Configuration,

    /// <summary>Its image under Ψ: <c>(F(1,1,3),F(2,2,3))</c>.</summary>
    Ferrers,

    /// <summary>Its image under labelled Ψ: <c>(F(1,1,3)[1,2,3],F(2,2,3)[1,2,3])</c>.</summary>
    LabelledFerrers,

    /// <summary>Its image under Φ: <c>NENNEEE|EEENNEN</c>.</summary>
    Polyomino,

    /// <summary>Its image under Ξ ∘ Φ: <c>H^EUH^NDH^E</c>.</summary>
    Motzkin,

    /// <summary>The Dyck word of that path: <c>110110100100</c>.</summary>
    Dyck,

    /// <summary>Its polyomino as SageMath writes it: <c>[[0, 1, 0, 0, 1, 1, 1], [1, 1, 1, 0, 0, 1, 0]]</c>.</summary>
    Sage,
}
