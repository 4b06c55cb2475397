using System.Numerics;

namespace Ssi.Algebra;

/// <summary>Recursive descent that expands a formula as it reads, and checks each value against the limits.</summary>
internal sealed class FormulaParser
{
    private const int MaxCoefficientBits = (int)(Formula.MaxCoefficientDigits * 3.3219281) + 1;

    private readonly FormulaLexer _lexer;
    private readonly List<string> _names;
    private int _nesting;

    private FormulaParser(string text, IReadOnlyList<string> names)
    {
        _lexer = new FormulaLexer(text);
        _names = [.. names];
        Next = _lexer.Read();
    }

    public Token Next { get; private set; }

    /// <summary>Reads the whole text by one rule of the grammar.</summary>
    public static T Run<T>(string text, IReadOnlyList<string> names, Func<FormulaParser, T> rule)
    {
        if (text.Length > Formula.MaxLength)
            throw new FormulaException($"the formula is longer than {Formula.MaxLength} characters", 0);
        if (names.Count > Monomial.MaxVariables)
            throw new FormulaException($"a formula can have at most {Monomial.MaxVariables} variables", 0);
        var parser = new FormulaParser(text, names);
        if (parser.Next.Kind == TokenKind.End)
            throw new FormulaException("the formula is empty", 0);
        try
        {
            using Budget.Scope scope = new Budget(Formula.MaxSteps).Activate();
            T result = rule(parser);
            return parser.Next.Kind == TokenKind.End ? result : throw parser.Error($"unexpected {parser.Next}");
        }
        catch (BudgetExceededException)
        {
            throw parser.Error("the formula is too large to expand");
        }
    }

    public FormulaException Error(string cause) => new(cause, Next.Position);

    public bool Accept(TokenKind kind)
    {
        if (Next.Kind != kind)
            return false;
        Take();
        return true;
    }

    /// <summary>A primitive polynomial with the sign of left − right.</summary>
    public Polynomial Difference(RationalFunction left, RationalFunction? right)
    {
        if (!left.IsPolynomial || right is { IsPolynomial: false })
            throw new FormulaException("expected a polynomial, but the formula divides by a variable: multiply it out", 0);
        return Checked(right is null ? left : left - right, Next).Numerator.Primitive();
    }

    public RationalFunction Sum()
    {
        // Partial sums merge like the digits of a binary counter, so that n terms cost n log n and not n².
        var sums = new Stack<RationalFunction>();
        sums.Push(Product());
        for (int count = 2; Next.Kind is TokenKind.Plus or TokenKind.Minus; count++)
        {
            Token sign = Next;
            sums.Push(Product());
            for (int carries = count; carries % 2 == 0; carries /= 2)
                sums.Push(Checked(sums.Pop() + sums.Pop(), sign));
        }
        return sums.Aggregate((a, b) => Checked(a + b, Next));
    }

    private RationalFunction Product()
    {
        RationalFunction product = Signed();
        for (bool divided = false; Next.Kind is TokenKind.Times or TokenKind.Divide or TokenKind.Name or TokenKind.Open;)
        {
            Token at = Next;
            if (Accept(TokenKind.Divide))
            {
                RationalFunction divisor = Signed();
                product = divisor.Numerator.IsZero ? throw ZeroDenominator(at) : product / divisor;
            }
            else if (Accept(TokenKind.Times) || !divided)
            {
                product *= Signed();
            }
            else
            {
                throw Error($"{Next} directly after a division is ambiguous: write (a/b)*c or a/(b*c)");
            }
            divided = at.Kind == TokenKind.Divide;
            Checked(product, at);
        }
        return Next.Kind == TokenKind.Number ? throw Error($"expected an operator before {Next}") : product;
    }

    private RationalFunction Signed()
    {
        if (_nesting++ > Formula.MaxNesting)
            throw Error($"the formula is nested more than {Formula.MaxNesting} deep");
        bool negative = false;
        while (Next.Kind is TokenKind.Plus or TokenKind.Minus)
            negative ^= Take().Kind == TokenKind.Minus;
        RationalFunction value = Raised();
        _nesting--;
        return negative ? -value : value;
    }

    private RationalFunction Raised()
    {
        Token token = Take();
        switch (token.Kind)
        {
            case TokenKind.Number:
                return WithExponent(Number(token.Text, token));
            case TokenKind.Name:
                // In xy^2 the exponent belongs to y alone.
                RationalFunction[] factors = Variables(token);
                factors[factors.Length - 1] = WithExponent(factors[factors.Length - 1]);
                return factors.Aggregate((a, b) => Checked(a * b, token));
            case TokenKind.Open:
                RationalFunction inner = Sum();
                return Accept(TokenKind.Close) ? WithExponent(inner) : throw Error($"expected ')', but found {Next}");
            default:
                throw new FormulaException($"expected a number, a name or '(', but found {token}", token.Position);
        }
    }

    private RationalFunction WithExponent(RationalFunction value)
    {
        Token at = Next;
        if (!Accept(TokenKind.Superscript) && !Accept(TokenKind.Power))
            return value;
        RationalFunction written = at.Kind == TokenKind.Power ? Signed() : Number(FormulaLexer.Lower(at.Text), at);
        if (!written.IsConstant || !written.Denominator.ConstantTerm.IsOne)
            throw new FormulaException("an exponent must be a whole number", at.Position);
        if (BigInteger.Abs(written.Numerator.ConstantTerm) > Formula.MaxExponent)
            throw new FormulaException($"the exponent is beyond ±{Formula.MaxExponent}", at.Position);
        int exponent = (int)written.Numerator.ConstantTerm;
        if (exponent < 0 && value.Numerator.IsZero)
            throw ZeroDenominator(at);
        CheckSize(value.Numerator, Math.Abs(exponent), at);
        CheckSize(value.Denominator, Math.Abs(exponent), at);
        return Checked(value.Pow(exponent), at);
    }

    private RationalFunction Number(string text, Token at) => Rational.TryParse(text, out Rational value, out string error)
        ? RationalFunction.Constant(_names.Count, value)
        : throw new FormulaException(error, at.Position);

    /// <summary>One variable, or a run of one-letter variables such as <c>xy</c>.</summary>
    private RationalFunction[] Variables(Token token)
    {
        int[] indices = _names.Contains(token.Text)
            ? [_names.IndexOf(token.Text)]
            : [.. token.Text.Select(letter => _names.IndexOf(letter.ToString()))];
        if (!indices.Contains(-1))
            return [.. indices.Take(Formula.MaxDegree + 1).Select(i => RationalFunction.Variable(_names.Count, i))];
        string cause = Next.Kind == TokenKind.Open ? $"unknown function {token}: a formula has only + - * / ^ and parentheses"
            : _names.Count == 0 ? $"unknown name {token}: only numbers can stand here"
            : $"unknown name {token}: the variables are {string.Join(", ", _names)}";
        throw new FormulaException(cause, token.Position);
    }

    private Token Take()
    {
        Budget.Charge(1000);
        Token taken = Next;
        Next = _lexer.Read();
        return taken;
    }

    private static FormulaException ZeroDenominator(Token at) => new("division by zero: the denominator is 0", at.Position);

    private static RationalFunction Checked(RationalFunction value, Token at)
    {
        CheckSize(value.Numerator, 1, at);
        CheckSize(value.Denominator, 1, at);
        return value;
    }

    /// <summary>Refuses a power of p that is past a limit, before it is computed.</summary>
    private static void CheckSize(Polynomial p, int exponent, Token at)
    {
        Budget.Charge(100L * p.Terms.Count);
        string? cause = p.TotalDegree * exponent > Formula.MaxDegree ? $"the degree is above the limit of {Formula.MaxDegree}"
            : (p.CoefficientBits - 1L) * exponent > MaxCoefficientBits
                ? $"a number grows past {Formula.MaxCoefficientDigits} digits"
            : p.Terms.Count > Formula.MaxTerms ? $"the formula expands to more than {Formula.MaxTerms} terms"
            : null;
        if (cause is not null)
            throw new FormulaException(cause, at.Position);
    }
}
