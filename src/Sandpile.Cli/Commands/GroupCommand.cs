namespace Sandpile.Cli;

internal static class GroupCommand
{
    public static Verb Verb => new(
        "group",
        "The sandpile group: its order, invariant factors and identity.",
        ["sandpile group 3 3", "sandpile group 3 4 --json"],
        [.. Options.Size(), Options.Json, Options.Budget],
        Run);

    private static Status Run(Call call)
    {
        SandpileGroup group = Sandpiles.Group(call.M, call.N);
        Fields fields = new() { { "m", group.M }, { "n", group.N }, { "order", group.Order(call.Budget).OrThrow() } };
        if (call.Json)
            fields.Add("invariantFactors", group.InvariantFactors());
        else
            fields.Add("invariant factors", group.InvariantFactors() is [_, ..] factors ? string.Join(", ", factors) : "none");
        fields.Add("identity", group.Identity());
        (call.Json ? fields.WriteJson : (Action<TextWriter>)fields.WriteText)(call.Out);
        return Status.Done;
    }
}
