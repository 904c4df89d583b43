using LanguageExt;

namespace Sandpile.Pure;

/// <summary>A graph and an arrow for each toppling, and then the graph that is left.</summary>
internal static class TracePicture
{
    public static Either<Violation, Sketch> Of(Configuration start, IEnumerable<Toppling> topplings, PictureAllowance allowance)
    {
        PictureSize frame = GraphPicture.Size(start);
        if (allowance.Check(frame) is { } tooLarge)
            return tooLarge;
        (List<Toppling> steps, Configuration end) = ([], start);
        foreach (Toppling toppling in topplings)
        {
            if ((CheckFollows(end, toppling, steps.Count + 1) ?? allowance.CheckSoFar((steps.Count + 2) * frame)) is { } refusal)
                return refusal;
            steps.Add(toppling);
            end = toppling.After;
        }
        int digits = steps.Select(step => step.Before).Append(end).Max(GraphPicture.DigitsOf);
        GraphPicture[] frames = [.. steps.Select(step => new GraphPicture(step.Before, digits, step)), new(end, digits)];
        return new Sketch((steps.Count + 1) * frame, () => Scene.Flow(12, frames.Select(ToScene)), () => TextBlock.Flow(1, frames.Select(ToText)));
    }

    private static Scene ToScene(GraphPicture frame) => frame.Next is { Vertex: Vertex vertex }
        ? Scene.Row(12, [frame.ToScene(), Scene.Arrow(Ink.Topple, SideOf(vertex), Mark.Number(vertex.Number), 0)])
        : frame.ToScene();

    private static TextBlock ToText(GraphPicture frame) => frame.Next is { Vertex: Vertex vertex }
        ? TextBlock.Row(1, [frame.ToText(), TextBlock.Arrow(TextBlock.Centred(SideOf(vertex), 6), Mark.Number(vertex.Number), 5)])
        : frame.ToText();

    private static string SideOf(Vertex vertex) => vertex.IsTop ? "top" : "bottom";

    private static Violation? CheckFollows(Configuration reached, Toppling toppling, int number) => toppling.Before == reached
        ? null
        : Violation.Of(Condition.Path, $"toppling {number}", $"toppling {number} starts from {toppling.Before}, but the trace has reached {reached}");
}
