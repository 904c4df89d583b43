using System.CommandLine;
using LanguageExt;

namespace Sandpile.Cli;

internal static class MapCommand
{
    public static Verb Verb => new(
        "map",
        "The image of an object under a route of the atlas's maps.",
        ["sandpile map zeta 110010", "sandpile map \"beta^-1 >> transpose >> beta\" 110100"],
        [
            new Argument<string>("ROUTE")
            {
                Description = "Maps, by name or FindStat id, joined by >> and each perhaps with ^-1; or id.",
            },
            .. Options.Input,
            Options.Flag("--sort", "Sort the configuration first."),
            Options.Json,
            Options.Budget,
        ],
        Run);

    private static Status Run(Call call)
    {
        Route route = Atlas.Standard.ReadRoute(call.Text("ROUTE")!).OrThrow();
        Kind? start = AtlasObjects.KindOf(route.From);
        return Batch.Each(call, item => Answer(call, route, start, item), otherwise: RefuseAsStart, expected: start);

        // A text of no clear kind looks like a bad configuration, but what is wanted is its fault as the first kind.
        bool RefuseAsStart(string text)
        {
            bool wantsShape = start is not (null or Kind.Configuration) && !call.Has("--from");
            if (wantsShape && Batch.KindOf(text, anyKind: true) == Kind.Configuration)
                Notation.Read(text, start).OrThrow();
            return false;
        }
    }

    private static Violation? Answer(Call call, Route route, Kind? start, Item item)
    {
        if (start is { } wanted && wanted != AtlasObjects.Plain(item.Kind))
        {
            string starts = $"{route} starts from {Call.NameOf(wanted)}";
            throw Call.Usage($"the kinds do not meet: the object's is {Call.NameOf(item.Kind)}, and {starts}");
        }
        Configuration c = call.Has("--sort") ? item.Configuration.Sorted() : item.Configuration;
        Either<Violation, object> given = start is { } kind
            ? AtlasObjects.ValueOf(c, kind)
            : Notation.Write(c, item.Kind).Map(object (text) => text);
        if (!given.TryGet(out object? value, out Violation? outside))
            return outside;
        object image = route.Apply(value).OrThrow();
        if (call.Json)
            new Fields { { "object", value }, { "image", image } }.WriteJson(call.Out);
        else
            call.Out.WriteLine(image);
        return null;
    }
}
