namespace Ssi.Algebra;

/// <summary>
/// Reads formulas as people type them: <c>x^2</c>, <c>x**2</c>, <c>x²</c>, <c>2x</c>, <c>2(x+1)y</c>, <c>1.5E-3</c>, and the
/// Unicode signs for minus, times and divided by. Variable i of the result is <c>names[i]</c>.
/// Every method throws <see cref="FormulaException"/> for bad input, and no other exception.
/// </summary>
internal static class Formula
{
    public const int MaxLength = 1_000_000;
    public const int MaxNesting = 100;

    /// <summary>Bounds the total degree of every numerator and denominator on the way.</summary>
    public const int MaxDegree = 200;

    public const int MaxExponent = 1000;
    public const int MaxTerms = 100_000;

    /// <summary>The decimal digits that a coefficient may grow to.</summary>
    public const int MaxCoefficientDigits = 10_000;

    /// <summary>The work that expanding one formula may take, in steps of a <see cref="Budget"/>.</summary>
    public const long MaxSteps = 1_000_000_000;

    public static RationalFunction Parse(string text, IReadOnlyList<string> names) =>
        FormulaParser.Run(text, names, parser => parser.Sum());

    /// <summary>
    /// Reads <c>left = right</c>, or one side alone. The result is a positive multiple of left − right, and primitive.
    /// </summary>
    public static Polynomial ParseEquation(string text, IReadOnlyList<string> names) => FormulaParser.Run(text, names, parser =>
    {
        Polynomial difference = parser.Difference(parser.Sum(), parser.Accept(TokenKind.Equal) ? parser.Sum() : null);
        return parser.Next.IsRelation ? throw parser.Error($"an equation has one '=' at most, and no {parser.Next}") : difference;
    });

    /// <summary>
    /// Reads <c>left &lt;= right</c>, <c>left &gt;= right</c> or a chain such as <c>0 &lt;= z &lt;= 1</c>. The results are
    /// primitive polynomials, and the text holds where all of them are at least 0.
    /// </summary>
    public static Polynomial[] ParseInequality(string text, IReadOnlyList<string> names) =>
        FormulaParser.Run(text, names, Conditions);

    private static Polynomial[] Conditions(FormulaParser parser)
    {
        var conditions = new List<Polynomial>();
        for (RationalFunction left = parser.Sum(); conditions.Count == 0 || parser.Next.IsRelation;)
        {
            if (parser.Next.Kind == TokenKind.StrictInequality)
                throw parser.Error($"a surface includes its boundary: write '{parser.Next.Text}=' in place of {parser.Next}");
            bool atLeast = parser.Accept(TokenKind.AtLeast);
            if (!atLeast && !parser.Accept(TokenKind.AtMost))
                throw parser.Error($"expected '<=' or '>=', but found {parser.Next}");
            RationalFunction right = parser.Sum();
            conditions.Add(atLeast ? parser.Difference(left, right) : parser.Difference(right, left));
            left = right;
        }
        return [.. conditions];
    }
}

/// <summary>A formula that cannot be read. The message names the cause and the column.</summary>
internal sealed class FormulaException(string cause, int position)
    : FormatException(FormattableString.Invariant($"{cause} (column {position + 1})"))
{
    /// <summary>The message without the column.</summary>
    public string Cause { get; } = cause;

    /// <summary>The index of the offending character, from 0.</summary>
    public int Position { get; } = position;
}
