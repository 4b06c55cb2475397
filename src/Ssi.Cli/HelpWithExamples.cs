using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace Ssi.Cli;

/// <summary>The usual help, then examples and the meaning of the exit status.</summary>
internal sealed class HelpWithExamples(HelpAction usual) : SynchronousCommandLineAction
{
    public override bool ClearsParseErrors => true;

    public override int Invoke(ParseResult parseResult)
    {
        usual.Invoke(parseResult);
        Command command = parseResult.CommandResult.Command;
        TextWriter output = parseResult.InvocationConfiguration.Output;
        output.WriteLine("Examples:");
        IEnumerable<string> examples =
            (command as SolvingCommand)?.Examples ?? command.Subcommands.OfType<SolvingCommand>().Select(c => c.Examples[0]);
        foreach (string example in examples)
            output.WriteLine($"  {example}");
        output.WriteLine();
        output.WriteLine("Exit status: 0 certified or snapped, 2 bad input, 3 partial.");
        return ExitStatus.Success;
    }
}
