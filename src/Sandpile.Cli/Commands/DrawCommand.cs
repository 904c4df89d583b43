using System.Text;

namespace Sandpile.Cli;

internal static class DrawCommand
{
    public static Verb Verb => new(
        "draw",
        "A picture of an object.",
        [
            "sandpile draw \"NENNEEE|EEENNEN\"",
            "sandpile draw \"(0,2,2;2,2,2)\" --to ferrers --format tikz",
            "sandpile draw \"(2,1;0,2)\" --trace --format svg --output trace.svg",
        ],
        [
            .. Options.Input, Options.Value("--format", "FORMAT", "text, svg or tikz. The default goes by the name of --output, or is text."), Options.Output,
            Options.To, Options.Flag("--sort", "Sort the configuration first."), Options.Flag("--overview", "Draw all its shapes side by side; in SVG and TikZ, with its graph."),
            Options.Flag("--trace", "Draw the topplings of a stabilisation."), .. Options.Toppling, Options.Budget,
        ],
        Run);

    private static Status Run(Call call)
    {
        call.Excludes("--trace", "--overview", "--to");
        call.Excludes("--overview", "--to");
        (PictureFormat format, Kind? to, string? path) = (PictureOutput.Format(call, PictureFormat.Text, PictureFormat.Svg, PictureFormat.Tikz), call.Kind("--to"), call.Text("--output"));
        (Avalanches avalanches, StringBuilder saved) = (new(call), new());
        Status status = Batch.Each(call, Draw, otherwise: text => to is null && FerrersDiagram.TryParse(text, null, out FerrersDiagram alone) && Emit(Pictures.Of(alone)));
        if (path is not null && status == Status.Done)
            PictureOutput.Save(path, saved.Length > 0 ? saved.ToString() : throw Call.Usage($"there is no object to draw"));
        return status;

        Violation? Draw(Item item)
        {
            item = item with { Configuration = call.Has("--sort") ? item.Configuration.Sorted() : item.Configuration };
            if (!Sandpiles.TryFormat(item.Configuration, to ?? item.Kind, out _, out Violation? outside))
                return Images.WithHint(outside);
            Emit(call.Has("--trace") ? Pictures.Trace(item.Configuration, avalanches.Trace(item))
                : call.Has("--overview") ? Pictures.Overview(item.Configuration)
                : Shape(item.Configuration, to ?? item.Kind, Fits));
            return null;
        }

        bool Fits(Picture picture) => picture.Render(format, call.Budget).TryGet(out _, out _);

        bool Emit(Picture picture)
        {
            string drawn = Sandpiles.Draw(picture, format, call.Budget);
            if (path is null)
                call.Out.Write(drawn);
            else
                saved.Append(format != PictureFormat.Svg || saved.Length == 0 ? drawn : throw Call.Usage($"an SVG file holds one picture, and this is a second object"));
            return true;
        }
    }

    // A pair can have about m·n moves, so it is drawn with them only if they fit.
    private static Picture Shape(Configuration c, Kind kind, Func<Picture, bool> fits) => kind switch
    {
        Kind.Configuration => Pictures.Of(c),
        Kind.Ferrers when Sandpiles.ToFerrers<Stochastic>(c) is var pair => fits(Pictures.Moves(pair)) ? Pictures.Moves(pair) : Pictures.Of(pair),
        Kind.LabelledFerrers when Sandpiles.ToLabelledFerrers<Stochastic>(c) is var pair => fits(Pictures.Moves(pair)) ? Pictures.Moves(pair) : Pictures.Of(pair),
        Kind.Polyomino or Kind.Sage => Pictures.Of(Sandpiles.ToPolyomino(c)),
        _ => Pictures.Of(Sandpiles.ToMotzkin(c)),
    };
}
