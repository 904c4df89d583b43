using LanguageExt;

namespace Sandpile.Pure;

/// <summary>A graph and an arrow for each toppling, and then the graph that is left.</summary>
internal static class TracePicture
{
    private const double Gap = 12;

    public static Either<Violation, Sketch> Of(
        Configuration start,
        IEnumerable<Toppling> topplings,
        PictureBudget allowance)
    {
        PictureSize frame = GraphPicture.Size(start);
        if (allowance.Check(frame) is { } tooLarge)
            return tooLarge;
        List<Toppling> steps = [];
        Configuration end = start;
        foreach (Toppling toppling in topplings)
        {
            steps.Add(toppling);
            PictureSize soFar = (steps.Count + 1) * frame;
            if ((CheckFollows(end, toppling, steps.Count) ?? allowance.CheckSoFar(soFar)) is { } refusal)
                return refusal;
            end = toppling.After;
        }
        int digits = steps.Select(step => step.Before).Append(end).Max(GraphPicture.DigitsOf);
        GraphPicture last = new(end, digits);
        GraphPicture[] frames = [.. steps.Select(step => new GraphPicture(step.Before, digits, step)), last];
        return new Sketch(
            frames.Length * frame,
            () => Scene.Flow(Gap, frames.Select(ToScene)),
            () => TextBlock.Flow(1, frames.Select(ToText)));
    }

    private static Scene ToScene(GraphPicture frame) => frame.Next is { Vertex: Vertex vertex }
        ? Scene.Row(Gap, [frame.ToScene(), Scene.Arrow(Ink.Topple, SideOf(vertex), Mark.Number(vertex.Number), 0)])
        : frame.ToScene();

    private static TextBlock ToText(GraphPicture frame)
    {
        if (frame.Next is not { Vertex: Vertex vertex })
            return frame.ToText();
        string side = TextBlock.Centred(SideOf(vertex), "bottom".Length);
        TextBlock arrow = TextBlock.Arrow(side, Mark.Number(vertex.Number), GraphPicture.TextHeight);
        return TextBlock.Row(1, [frame.ToText(), arrow]);
    }

    private static string SideOf(Vertex vertex) => vertex.IsTop ? "top" : "bottom";

    private static Violation? CheckFollows(Configuration reached, Toppling toppling, int number) =>
        toppling.Before == reached ? null : Violation.Of(
            Condition.Path,
            $"toppling {number}",
            $"toppling {number} starts from {toppling.Before}, but the trace has reached {reached}");
}
