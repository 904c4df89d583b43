using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;

namespace Sandpile.Cli;

/// <summary>One run of a command: its options as values, and its streams.</summary>
internal sealed class Call(ParseResult parsed, Terminal terminal)
{
    private static readonly string[] KindNames = ["configuration", "ferrers", "labelled-ferrers", "polyomino", "motzkin", "dyck", "sage"];
    private long? chosenSeed;

    public Terminal Terminal => terminal;

    public TextWriter Out => terminal.Out;

    public bool Json => Has("--json");

    public int M => (int)(Number("M", 0, int.MaxValue) ?? throw Usage($"the size M N is missing"));

    public int N => (int)(Number("N", 1, int.MaxValue) ?? throw Usage($"the size N is missing"));

    public Model Model => (Model)(Choice("--model", ["abelian", "stochastic"], ["asm", "ssm"]) ?? 0);

    public string ModelName => Model == Model.Abelian ? "abelian" : "stochastic";

    public Probability P
    {
        get
        {
            Probability p = Text("--p") is { } text ? Probability.Read(text).OrThrow() : Probability.Half;
            NeedsStochastic("--p");
            return Model == Model.Stochastic ? p : Probability.One;
        }
    }

    public Budget Budget => Text("--budget") switch
    {
        null => default,
        "unlimited" => Budget.Unlimited,
        string text when double.TryParse(text, CultureInfo.InvariantCulture, out double factor) => Budget.Times(factor),
        string text => throw Usage($"--budget is '{text}'; give a number, or unlimited"),
    };

    public static ViolationException Usage(FormattableString cause) => new(Violation.Of(Condition.Other, "usage", cause));

    public static string NameOf(Kind kind) => KindNames[(int)kind];

    public bool Has(string name) => parsed.GetResult(name) is OptionResult { Implicit: false } or ArgumentResult { Tokens.Count: > 0 };

    public string? Text(string name) => Has(name) ? parsed.GetResult(name)!.Tokens[0].Value : null;

    public string[] Texts(string name) => Has(name) ? [.. parsed.GetResult(name)!.Tokens.Select(token => token.Value)] : [];

    public long? Number(string name, long least = long.MinValue, long most = long.MaxValue) => Text(name) switch
    {
        null => null,
        string text when !Int128.TryParse(text, CultureInfo.InvariantCulture, out _) => throw Usage($"{name} is '{text}'; it must be a whole number"),
        string text => Int128.Parse(text, CultureInfo.InvariantCulture) switch
        {
            Int128 number when number < least => throw Usage($"{name} is {number}; it must be at least {least}"),
            Int128 number when number > most => throw Usage($"{name} is {number}, which is too large"),
            Int128 number => (long)number,
        },
    };

    public Kind? Kind(string name) => (Kind?)Choice(name, KindNames, ["", "", "labeled-ferrers"]);

    /// <summary>The place of an option's value among some names, or among their other spellings.</summary>
    public int? Choice(string name, string[] names, string[]? aliases = null)
    {
        if (Text(name) is not { } text)
            return null;
        int index = Math.Max(Array.IndexOf(names, text.ToLowerInvariant()), text.Length > 0 ? Array.IndexOf(aliases ?? [], text.ToLowerInvariant()) : -1);
        return index >= 0 ? index : throw Usage($"{name} is '{text}'; it must be one of {string.Join(", ", names)}");
    }

    public long Seed()
    {
        if ((Number("--seed") ?? chosenSeed) is { } known)
            return known;
        chosenSeed = Random.Shared.Next();
        terminal.Error.WriteLine($"seed {chosenSeed}");
        return chosenSeed.Value;
    }

    public void NeedsStochastic(string option)
    {
        if (Has(option) && Model != Model.Stochastic)
            throw Usage($"{option} belongs to the stochastic model; add --model stochastic");
    }

    public void Excludes(string option, params string[] others)
    {
        if (Has(option) && Array.Find(others, Has) is { } other)
            throw Usage($"{option} and {other} cannot be used together");
    }
}
