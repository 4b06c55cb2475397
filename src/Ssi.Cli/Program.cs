using Ssi.Cli;

// The first Ctrl-C stops the work in order; a second one ends the process at once.
using var interruption = new CancellationTokenSource();
Console.CancelKeyPress += (_, key) =>
{
    key.Cancel = !interruption.IsCancellationRequested;
    interruption.Cancel();
};
return SsiCommand.Run(args, Terminal.OfConsole(), interruption.Token);
