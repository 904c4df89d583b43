using Sandpile.Cli;

return (int)Tool.Run(args, Terminal.OfProcess());
