namespace Sandpile.Pure;

/// <summary>A point or a displacement, in pixels, with y growing downwards.</summary>
internal readonly record struct Xy(double X, double Y)
{
    public static Xy operator +(Xy left, Xy right) => new(left.X + right.X, left.Y + right.Y);

    public static Xy operator -(Xy left, Xy right) => new(left.X - right.X, left.Y - right.Y);

    public static Xy operator *(double factor, Xy xy) => new(factor * xy.X, factor * xy.Y);
}
