namespace Sandpile.Pure;

/// <summary>More forms of <c>Law.That</c> and <c>Law.AtMost</c>, which C# calls by those names.</summary>
/// <remarks>They stand apart since F# infers a lambda's type from the result only if a method has one form.</remarks>
public static class LawExtensions
{
    extension(Law)
    {
        /// <summary>A predicate of two arguments is true. Put the law over a family's <c>Pairs()</c>.</summary>
        public static Law<(A, B)> That<A, B>(string name, Func<A, B, bool> predicate) =>
            Law.That(name, Law.Tupled(predicate));

        /// <summary>A predicate of three arguments is true. Put the law over a family's <c>Triples()</c>.</summary>
        public static Law<(A, B, C)> That<A, B, C>(string name, Func<A, B, C, bool> predicate) =>
            Law.That(name, Law.Tupled(predicate));

        /// <summary>One named statistic is never above another.</summary>
        public static Law<A> AtMost<A>(string name, Statistic<A> lesser, Statistic<A> greater) =>
            Law.AtMost<A, long>(name, lesser.Of, greater.Of);
    }
}
