namespace Sandpile.Bench;

/// <summary>The tool as a user has it: packed, installed, and timed from outside.</summary>
internal sealed class ToolTargets(Shell shell)
{
    public IEnumerable<Row> All()
    {
        shell.Run($"dotnet pack '{Shell.Here()}/../src/Sandpile.Cli' -o feed && dotnet tool install Sandpile.Cli --source feed --tool-path .");
        shell.Run($"dotnet publish '{Shell.Here()}/../src/Sandpile.Cli' -p:PublishAot=true -o native");
        shell.Run("dotnet new console -o empty && echo 'return 0;' >empty/Program.cs && dotnet build empty -c Release -o empty/out && dotnet build-server shutdown");
        double empty = Time("empty/out/empty", 30);
        yield return Row.Within("`show`, start to end", Time("./sandpile show '(0,2,2;2,2,3)'", 30), "empty program", empty, 3);
        yield return Row.Within("the same, built with Native AOT", Time("native/Sandpile.Cli show '(0,2,2;2,2,3)'", 30), "empty program", empty, 3);

        shell.Run("./sandpile sample 10 10 --count 1000000 --seed 1 >1M && cat 1M 1M 1M 1M >4M");
        double check = Time("./sandpile check --file 1M", 3);
        yield return new("`check`, 10^6 lines at (10,10)", Row.Time(check), "", "", "< 3 s", check < 3e9);
        (double small, double large) = (Megabytes("./sandpile check --file 1M"), Megabytes("./sandpile check --file 4M"));
        yield return new("its peak memory on four times the lines", $"{large:0} MB", $"10^6 lines {small:0} MB", $"{large / small:0.00}× as much", "flat", large < 1.1 * small);

        yield return Row.Faster("`verify 6 6` on two cores", Time("taskset -c 0,1 ./sandpile verify 6 6", 3), "one core", Time("taskset -c 0 ./sandpile verify 6 6", 3), 1.7);

        (string Command, int Seconds)[] deadlines =
        [
            ("stationary 3 3 --model stochastic", 30),
            ("count 30 30 --model stochastic --sorted --by level", 10),
            ("count 12 12 --model stochastic --by level", 10),
            ("count 10000 10000 --sorted", 10),
            ("sample 100000 100000 --model stochastic --seed 1", 1),
            ("sample 100000 100000 --model stochastic --sorted --seed 1", 1),
        ];
        foreach ((string command, int seconds) in deadlines)
        {
            double time = Time($"./sandpile {command}", 3);
            yield return new($"`{command}`", Row.Time(time), "", "", $"< {seconds} s", time < seconds * 1e9);
        }
    }

    private double Time(string command, int runs) => 1e9 * shell.Seconds(command, runs);

    private double Megabytes(string command) => double.Parse(shell.Run($"/usr/bin/time -f %M {command} 2>&1 >/dev/null"), null) / 1024;
}
