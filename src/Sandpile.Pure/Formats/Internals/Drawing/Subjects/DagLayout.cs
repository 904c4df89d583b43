using static Sandpile.Pure.Mark;

namespace Sandpile.Pure;

/// <summary>Where the cards of a DAG stand, in a column for each level, and the way from one to another.</summary>
/// <param name="Card">The size of a card.</param>
/// <param name="Levels">The number of columns.</param>
/// <param name="Tallest">The most cards in a column.</param>
internal sealed record DagLayout(Xy Card, int Levels, int Tallest)
{
    private const double Heading = 26;
    private const double RowGap = 30;
    private const double LeastColumnGap = 40;
    private const double ColumnGapPerCard = 10;
    private const double LeastBow = 8;
    private const double BowPerRow = 4;
    private const double AddClearance = 2;
    private const double ShiftClearance = 1;
    private const double CornerInset = 3;
    private const double FanShare = 0.3;

    // Few enough that the last is long enough for a head.
    private const int ArcSegments = 8;

    public double Width => Centre(Levels - 1, 0).X + Margin;

    public double Height => Centre(0, Tallest - 1).Y + (Card.Y / 2);

    private Xy Pitch => Card + new Xy(LeastColumnGap + (ColumnGapPerCard * Tallest), RowGap);

    private double Margin => Math.Max(Label.Width(Title(Levels)), Card.X + (2 * Bow(Tallest - 1))) / 2;

    public static string Title(int level) => $"level {Number(level)}";

    public Xy Centre(int level, double row) =>
        new(Margin + (Pitch.X * level), Heading + (Card.Y / 2) + (Pitch.Y * row));

    /// <summary>The points of an arrow between the cards with these centres.</summary>
    public Xy[] Route(Xy from, Xy to)
    {
        double rows = (to.Y - from.Y) / Pitch.Y;
        return to.X > from.X ? Across(from, to, rows)
            : IsNextCard(rows) ? Down(from, to)
            : Round(from, to, rows);
    }

    private static bool IsNextCard(double rows) => rows < 1.5;

    private static double Bow(double rows) => IsNextCard(rows) ? 0 : LeastBow + (BowPerRow * rows);

    /// <summary>A parabola that leaves the straight line by <paramref name="bow"/> at most.</summary>
    private static Xy[] Arc(Xy from, Xy to, double bow)
    {
        return [.. Enumerable.Range(0, ArcSegments + 1).Select(i => At((double)i / ArcSegments))];

        Xy At(double t) => from + (t * (to - from)) + new Xy(4 * t * (1 - t) * bow, 0);
    }

    // Adds fan out along the side of a card, to keep their heads apart.
    private Xy[] Across(Xy from, Xy to, double rows)
    {
        Xy port = new((Card.X / 2) + AddClearance, FanShare * Card.Y * Math.Tanh(rows / 2));
        return [from + port, to - port];
    }

    private Xy[] Down(Xy from, Xy to) => [from + new Xy(0, Card.Y / 2), to - new Xy(0, (Card.Y / 2) + ShiftClearance)];

    // A Shift that skips a card bows round it, on alternate sides. A pixel less settles a row that ends in a half.
    private Xy[] Round(Xy from, Xy to, double rows)
    {
        double row = Math.Round((from.Y - Centre(0, 0).Y - 1) / Pitch.Y);
        double side = row % 2 == 0 ? 1 : -1;
        Xy lowCorner = new(side * Card.X / 2, (Card.Y / 2) - CornerInset);
        Xy highCorner = lowCorner with { Y = -lowCorner.Y };
        return Arc(from + lowCorner, to + highCorner, side * Bow(rows));
    }
}
