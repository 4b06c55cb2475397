using System.CommandLine.Help;

namespace Ssi.Cli;

/// <summary>Parses the command line, runs a command, and turns every failure into one line and an exit status.</summary>
internal static class SsiCommand
{
    public static int Run(string[] arguments, Terminal terminal, CancellationToken cancellation = default)
    {
        var root = new RootCommand("Intersects surfaces, and proves the answer.")
        {
            new IntersectCommand(terminal, cancellation),
            new SliceCommand(terminal, cancellation),
            new NotchCommand(terminal, cancellation),
        };
        HelpOption help = root.Options.OfType<HelpOption>().Single();
        help.Action = new HelpWithExamples((HelpAction)help.Action!);
        try
        {
            ParseResult parsed = root.Parse(arguments is [] ? ["--help"] : arguments, new() { ResponseFileTokenReplacer = null });
            if (parsed.Errors.Count > 0)
            {
                string cause = parsed.UnmatchedTokens is [var word, ..]
                    ? $"'{word}' is no command or option here."
                    : parsed.Errors[0].Message;
                return Fail(ExitStatus.BadInput, $"{cause.ReplaceLineEndings(" ").Replace("\t", "")} See 'ssi --help'.");
            }

            return parsed.Invoke(new() { EnableDefaultExceptionHandler = false, Output = terminal.Text, Error = terminal.Error });
        }
        catch (OperationCanceledException)
        {
            return Fail(ExitStatus.Interrupted, "Interrupted.");
        }
        catch (Exception error) when (error is ArgumentException or IOException or UnauthorizedAccessException)
        {
            return Fail(ExitStatus.BadInput, error.Message);
        }
        catch (Exception error) when (Environment.GetEnvironmentVariable("SSI_TRACE") is null)
        {
            string cause = $"{error.GetType().Name}: {error.Message}";
            return Fail(ExitStatus.Defect, $"This is a defect in ssi; SSI_TRACE=1 shows where. {cause}");
        }

        int Fail(int status, string message)
        {
            terminal.Error.WriteLine($"ssi: {message}");
            return status;
        }
    }
}
