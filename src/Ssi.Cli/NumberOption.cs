namespace Ssi.Cli;

/// <summary>An option whose value is read like a number in a file: exactly, and the same in every locale.</summary>
internal sealed class NumberOption : Option<string>
{
    public NumberOption(string name, string helpName, string description)
        : base(name) => (HelpName, Description) = (helpName, description);

    public Number? Exact(ParseResult parsed) => parsed.GetValue(this) is { } text ? Parse(Name, text) : (Number?)null;

    public double? Double(ParseResult parsed) => Exact(parsed)?.ToDouble();

    public static Number Parse(string option, string text)
    {
        try
        {
            return Number.Parse(text);
        }
        catch (FormatException error)
        {
            throw new ArgumentException($"{option}: {error.Message}.", error);
        }
    }
}
