namespace Ssi.Algebra;

internal enum TokenKind
{
    End,
    Number,
    Name,
    Superscript,
    Plus,
    Minus,
    Times,
    Divide,
    Power,
    Open,
    Close,
    Equal,
    AtMost,
    AtLeast,
    StrictInequality,
}

internal readonly struct Token(TokenKind kind, string text, int position)
{
    public TokenKind Kind { get; } = kind;

    public string Text { get; } = text;

    public int Position { get; } = position;

    public bool IsRelation => Kind >= TokenKind.Equal;

    public override string ToString() => Kind == TokenKind.End ? "the end of the formula" : Excerpt.Quote(Text);
}

/// <summary>Cuts a formula into tokens.</summary>
internal sealed class FormulaLexer(string text)
{
    private const string SuperscriptDigits = "⁰¹²³⁴⁵⁶⁷⁸⁹";

    /// <summary>A symbol comes before those that it starts with.</summary>
    private static readonly (string Text, TokenKind Kind)[] Symbols =
    [
        ("+", TokenKind.Plus), ("-", TokenKind.Minus), ("\u2212", TokenKind.Minus), ("\u2013", TokenKind.Minus),
        ("**", TokenKind.Power), ("^", TokenKind.Power),
        ("*", TokenKind.Times), ("×", TokenKind.Times), ("\u00B7", TokenKind.Times), ("\u22C5", TokenKind.Times),
        ("/", TokenKind.Divide), ("÷", TokenKind.Divide), ("(", TokenKind.Open), (")", TokenKind.Close),
        ("==", TokenKind.Equal), ("=", TokenKind.Equal),
        ("<=", TokenKind.AtMost), ("≤", TokenKind.AtMost), (">=", TokenKind.AtLeast), ("≥", TokenKind.AtLeast),
        ("<", TokenKind.StrictInequality), (">", TokenKind.StrictInequality),
    ];

    private int _position;

    /// <summary>The ordinary spelling of a superscript integer.</summary>
    public static string Lower(string superscript) =>
        string.Concat(superscript.Select(c => c == '⁻' ? '-' : (char)('0' + SuperscriptDigits.IndexOf(c))));

    public Token Read()
    {
        Skip(c => char.IsWhiteSpace(c) || c is '\uFEFF' or '\u200B');
        int start = _position;
        TokenKind kind = start == text.Length ? TokenKind.End : Scan();
        return new Token(kind, text.Substring(start, _position - start), start);
    }

    private static bool IsDigit(char c) => c is >= '0' and <= '9';

    private static bool IsSuperscriptDigit(char c) => SuperscriptDigits.Contains(c);

    private TokenKind Scan()
    {
        char first = Peek(0);
        if (IsDigit(first) || (first == '.' && IsDigit(Peek(1))))
        {
            ScanNumber();
            return TokenKind.Number;
        }
        if (char.IsLetter(first) || first == '_')
        {
            Skip(c => char.IsLetterOrDigit(c) || c == '_');
            return TokenKind.Name;
        }
        if (IsSuperscriptDigit(first) || (first == '⁻' && IsSuperscriptDigit(Peek(1))))
        {
            _position++;
            Skip(IsSuperscriptDigit);
            return TokenKind.Superscript;
        }
        foreach ((string symbol, TokenKind kind) in Symbols)
        {
            if (symbol[0] == first && (symbol.Length == 1 || symbol[1] == Peek(1)))
            {
                _position += symbol.Length;
                return kind;
            }
        }
        string shown = char.IsControl(first) || char.IsSurrogate(first)
            ? FormattableString.Invariant($"U+{(int)first:X4}")
            : $"'{first}'";
        throw new FormulaException($"unexpected character {shown}", _position);
    }

    private void ScanNumber()
    {
        // A comma between digits is taken in, so that the number's own message can explain it.
        while (IsDigit(Peek(0)) || Peek(0) == '.' || (Peek(0) == ',' && IsDigit(Peek(1))))
            _position++;
        int marker = Peek(1) is '+' or '-' or '\u2212' ? 2 : 1;
        if (Peek(0) is 'e' or 'E' && IsDigit(Peek(marker)))
        {
            _position += marker;
            Skip(IsDigit);
        }
    }

    private char Peek(int offset) => _position + offset < text.Length ? text[_position + offset] : '\0';

    private void Skip(Func<char, bool> wanted)
    {
        while (_position < text.Length && wanted(text[_position]))
            _position++;
    }
}
