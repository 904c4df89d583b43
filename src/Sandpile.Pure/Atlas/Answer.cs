namespace Sandpile.Pure;

/// <summary>An explanation that is right for every one of the given objects.</summary>
public sealed class Answer<A, B> : Match<A, B>
{
    internal Answer(Wording wording, Data<A, B> data, Func<Func<A, B>, Law<A>> lawAbout)
        : this(wording, data, lawAbout(data.Function), (family, function) => lawAbout(function).Over(family))
    {
    }

    internal Answer(Wording wording, Data<A, B> data, Law<A> law, Func<Family<A>, Func<A, B>, Claim> claim)
        : base(wording, data.Count, (family, function) => claim(family, function ?? data.Function))
    {
        Law = law;
    }

    /// <summary>The question's function or table on the left, and the explanation on the right.</summary>
    public Law<A> Law { get; }
}
