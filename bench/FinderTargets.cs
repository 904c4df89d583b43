namespace Sandpile.Bench;

/// <summary>The finder on a large table of large objects. Start-up is included.</summary>
internal sealed class FinderTargets(Shell shell)
{
    public IEnumerable<Row> All()
    {
        shell.InstallTool();
        shell.Run("./sandpile sample 12 12 --sorted --count 10000 --seed 1 --to dyck >words");
        shell.Run("./sandpile map 'zeta >> zeta >> zeta' --file words | ./sandpile stat dyck-returns >images");
        shell.Run("tail -n +2 images | cut -f 2 | paste words - >returns");
        shell.Run("""awk '{ print $0 " => " int(10 * rand()) }' words >large-noise""");

        // The status is 0 only with an answer, and 1 with none.
        Usage found = shell.Measure("./sandpile find --file returns");
        Usage none = shell.Measure("sh -c './sandpile find --file large-noise 2>/dev/null; [ $? = 1 ]'");
        return
        [
            Row.Deadline("`find` on 10,000 Dyck words of (12,12), with an answer at depth 3", found, 10, 500),
            Row.Deadline("the same with no answer to depth 5", none, 10, 500),
        ];
    }
}
