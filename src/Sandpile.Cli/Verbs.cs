namespace Sandpile.Cli;

/// <summary>The commands, in the order of the help.</summary>
internal static class Verbs
{
    public static Verb[] All =>
    [
        ShowCommand.Verb,
        CheckCommand.Verb,
        ConvertCommand.Verb,
        StabiliseCommand.Verb,
        SimulateCommand.Verb,
        StationaryCommand.Verb,
        ListCommand.Verb,
        CountCommand.Verb,
        SampleCommand.Verb,
        VerifyCommand.Verb,
        DrawCommand.Verb,
        DagCommand.Verb,
        GroupCommand.Verb,
        DivisorCommand.Verb,
        AtlasCommand.Verb,
        MapCommand.Verb,
        StatCommand.Verb,
        FindCommand.Verb,
        BijectionsCommand.Verb,
    ];
}
