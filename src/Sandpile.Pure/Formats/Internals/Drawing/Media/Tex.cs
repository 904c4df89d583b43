namespace Sandpile.Pure;

/// <summary>Text as LaTeX sets it, with no package.</summary>
internal static class Tex
{
    private const string GreekLetters = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΥΦΨΩ";
    private const string GreekNames =
        "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau upsilon "
        + "varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega";

    public static string Escaped(string text) => string.Concat(text.Select(Escaped));

    public static string Raised(char letter) => $@"\textsuperscript{{{letter}}}";

    private static string Escaped(char letter) => letter switch
    {
        '#' or '$' or '%' or '&' or '_' or '{' or '}' => $@"\{letter}",
        '|' or '<' or '>' => $"${letter}$",
        '\\' => @"\textbackslash{}",
        '^' => @"\textasciicircum{}",
        '~' => @"\textasciitilde{}",
        '→' => @"$\to$",
        '∘' => @"$\circ$",
        '⁻' => @"\textsuperscript{-}",
        '¹' => Raised('1'),
        _ when GreekLetters.IndexOf(letter) is >= 0 and int place => $@"$\{GreekNames.Split(' ')[place]}$",
        _ => letter.ToString(),
    };
}
