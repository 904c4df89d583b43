using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using static Sandpile.Pure.Bijections;

namespace Sandpile.Laws;

/// <summary>The manual's pictures are what the library draws today. <c>.ci/manual --update</c> rewrites them.</summary>
public class ManualPictureTests
{
    private static readonly SortedRecurrent<Abelian> Example = SortedRecurrent<Abelian>.Parse("(0,2,2;2,2,3)");

    private static readonly Dictionary<string, Func<string>> Drawings = new()
    {
        ["toppling"] = () => Drawn(Toppled(Pile("(2,1;0,2)"))),
        ["configuration"] = () => Drawn(Pictures.Of(Pile($"{Example}"))),
        ["ferrers-pair"] = () => Drawn(Pictures.Moves(Abelian.Psi.To(Example))),
        ["labelled-pair"] = () => Drawn(Pictures.Of(Abelian.LabelledPsi.To(Recurrent<Abelian>.Parse("(2,0,2;3,2,2)")))),
        ["polyomino"] = () => Drawn(Pictures.Of(Phi.To(Example))),
        ["motzkin-path"] = () => Drawn(Pictures.Of(Direct.To(Example))),
        ["dyck-word"] = () => Drawn(Pictures.Of((Direct >> Dyck).To(Example))),
        ["bounce-path"] = () => Enlarged(Drawn(PolyominoPicture.WithBouncePath(Phi.To(Example)))),
        ["diagram"] = () => Drawn(CommutingDiagram()),
    };

    public static TheoryData<string> Names => [.. Drawings.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void No_picture_is_stale(string name)
    {
        string file = Path.Combine(Here(), "../../../docs/pictures", $"{name}.svg");
        if (Environment.GetEnvironmentVariable("UPDATE_PICTURES") is not null)
            File.WriteAllText(file, Drawings[name]());
        Assert.Equal(Drawings[name](), File.ReadAllText(file));
    }

    private static Picture Toppled(Configuration pile) => Pictures.Trace(pile, Facade.Sandpiles.Trace(pile));

    /// <summary>The example in its four forms, at the corners of a square, with the maps between them.</summary>
    private static Scene CommutingDiagram()
    {
        (Scene Shape, string Name, Xy Centre)[] corners =
        [
            (GraphPicture.Of(Pile($"{Example}")).Scene(), "sorted recurrent configuration", new(110, 85)),
            (FerrersPicture.Pair(Abelian.Psi.To(Example), [], []).Scene(), "Ferrers pair", new(460, 85)),
            (MotzkinPicture.Of(Direct.To(Example)).Scene(), "Motzkin path", new(110, 315)),
            (PolyominoPicture.Of(Phi.To(Example)).Scene(), "polyomino", new(460, 315)),
        ];
        (string Name, Xy From, Xy To, Xy Aside)[] maps =
        [
            ("Ψ", new(220, 85), new(350, 85), new(0, -14)),
            ("Diff", new(460, 165), new(460, 260), new(22, 0)),
            ("Φ", new(220, 165), new(390, 275), new(12, -14)),
            ("Ξ", new(380, 315), new(220, 315), new(0, -14)),
            ("Direct", new(110, 185), new(110, 260), new(-30, 0)),
        ];
        return new(570, 385, [.. corners.SelectMany(Corner), .. maps.SelectMany(Arrow)]);

        static IEnumerable<Mark> Corner((Scene Shape, string Name, Xy Centre) corner)
        {
            Scene named = Scene.Column(10, [corner.Shape, Scene.Caption(Ink.Note, corner.Name)]);
            return named.At(corner.Centre - (0.5 * new Xy(named.Width, named.Height)));
        }

        static IEnumerable<Mark> Arrow((string Name, Xy From, Xy To, Xy Aside) map) =>
        [
            .. Mark.Arrow(Ink.Map, map.From, map.To),
            new Mark.Label(Ink.Plain, (0.5 * (map.From + map.To)) + map.Aside, map.Name, Size: 16),
        ];
    }

    private static string Drawn(Picture picture) => picture.Render(PictureFormat.Svg).OrThrow();

    private static string Drawn(Scene scene) => new Svg(tagged: false).Render(scene);

    /// <summary>Gives the picture another width on the page, and lets its height follow.</summary>
    private static string Enlarged(string svg) =>
        Regex.Replace(svg, @"width=""\d+"" height=""\d+"" (?=viewBox)", @"width=""360"" ");

    private static string Here([CallerFilePath] string file = "") => Path.GetDirectoryName(file)!;
}
