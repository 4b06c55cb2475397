namespace Ssi.Algebra.Tests;

public class FormulaTests
{
    private static readonly string[] Names = ["x", "y", "z"];

    [Theory]
    [InlineData("x**2", "x^2")]
    [InlineData("x² + y¹⁰", "x^2 + y^10")]
    [InlineData("x⁻¹", "1/x")]
    [InlineData("x^-2", "1/(x*x)")]
    [InlineData("2x", "2*x")]
    [InlineData("2xy^2 z", "2*x*y*y*z")]
    [InlineData("2(x+1)(x-1)y", "2*x*x*y - 2*y")]
    [InlineData("x \u2212 1 \u2013 y", "x - 1 - y")]
    [InlineData("2×x·y ÷ 3", "2*x*y/3")]
    [InlineData("1.5E-3x", "3*x/2000")]
    [InlineData(".5 + 2. + 1e+2 + 1e\u22121", "1026/10")]
    [InlineData("-x^2", "0 - x*x")]
    [InlineData("2^3^2", "512")]
    [InlineData("x - -y * +2", "x + 2*y")]
    [InlineData("x/2/y", "x/(2*y)")]
    [InlineData("\uFEFF x\u00A0+\r\n\ty", "x + y")]
    [InlineData("(x^2 - y^2)/(x - y)", "x + y")]
    public void Formulas_are_read_as_people_type_them(string typed, string plain) =>
        Assert.Equal(Formula.Parse(plain, Names), Formula.Parse(typed, Names));

    [Theory]
    [InlineData("", "empty", 0)]
    [InlineData("x + 1,5", "'1,5' has a comma, which is ambiguous", 4)]
    [InlineData("x + radius", "unknown name 'radius': the variables are x, y, z", 4)]
    [InlineData("sin(x)", "unknown function 'sin'", 0)]
    [InlineData("NaN", "unknown name 'NaN'", 0)]
    [InlineData("x/(y - y)", "the denominator is 0", 1)]
    [InlineData("0^-1", "the denominator is 0", 1)]
    [InlineData("1/2x", "ambiguous", 3)]
    [InlineData("x 2", "expected an operator before '2'", 2)]
    [InlineData("1.2.3", "'1.2.3' is not a finite number", 0)]
    [InlineData("(x + 1", "expected ')'", 6)]
    [InlineData("x + 1)", "unexpected ')'", 5)]
    [InlineData("x +", "the end of the formula", 3)]
    [InlineData("x $ y", "unexpected character '$'", 2)]
    [InlineData("x^0.5", "whole number", 1)]
    [InlineData("2^x", "whole number", 1)]
    [InlineData("x^201", "degree is above the limit", 1)]
    [InlineData("9^9^9^9", "exponent is beyond", 3)]
    [InlineData("1e99999999999", "exponent beyond", 0)]
    [InlineData("(9^999)^999", "grows past", 7)]
    [InlineData("(x+y+z+1e99)^99", "too large to expand", 15)]
    public void Bad_formulas_are_refused_with_cause_and_place(string text, string cause, int position)
    {
        FormulaException error = Assert.Throws<FormulaException>(() => Formula.Parse(text, Names));
        Assert.Contains(cause, error.Message);
        Assert.Equal(position, error.Position);
    }

    [Theory]
    [InlineData("(", 100_000, "nested")]
    [InlineData("1^", 100_000, "nested")]
    [InlineData("7", 100_000, "digits")]
    [InlineData("x", 100_000, "degree")]
    [InlineData(" ", Formula.MaxLength + 1, "longer")]
    public void Huge_input_gets_a_short_message(string piece, int count, string cause)
    {
        FormulaException error =
            Assert.Throws<FormulaException>(() => Formula.Parse(string.Concat(Enumerable.Repeat(piece, count)), Names));
        Assert.Contains(cause, error.Message);
        Assert.InRange(error.Message.Length, 0, 120);
    }

    [Fact]
    public void Relations_keep_their_direction()
    {
        Assert.Equal("x^2 - 2*z", Formula.ParseEquation("x^2/4 = z/2", Names).ToString());
        Assert.Equal(["z", "-2*z + 1"], Formula.ParseInequality("0 <= z ≤ 0.5", Names).Select(p => p.ToString()));
        Assert.Equal(["-x - 1"], Formula.ParseInequality("x/-2 >= 1/2", Names).Select(p => p.ToString()));
        Assert.Contains("write '>='", Assert.Throws<FormulaException>(() => Formula.ParseInequality("z > 0", Names)).Message);
        Assert.Contains("expected '<='", Assert.Throws<FormulaException>(() => Formula.ParseInequality("z", Names)).Message);
        Assert.Contains("one '='", Assert.Throws<FormulaException>(() => Formula.ParseEquation("x = y = z", Names)).Message);
        Assert.Contains("polynomial", Assert.Throws<FormulaException>(() => Formula.ParseEquation("z = 1/x", Names)).Message);
    }

    [SeededProperty]
    public void A_printed_polynomial_reads_back(int seed)
    {
        Polynomial p = new Samples(seed).Multi(3, 5);
        Assert.Equal(p, Formula.Parse(p.ToString(Names), Names).Numerator);
    }

    [SeededProperty(3000)]
    public void Any_text_is_read_or_refused_with_a_place(int seed)
    {
        var samples = new Samples(seed);
        string[] pieces =
            [.. "x y z x y 0 1 2 1e3 .5 + + - * / / ^ ** ( ( ) ) ² ⁻ e , . = <= > _ \u2212 \0 \uD800 ٣".Split(' '), " "];
        string text = string.Concat(Enumerable.Range(0, samples.Next(0, 9)).Select(_ => samples.Pick(pieces)));
        Func<object>[] readers = [() => Formula.Parse(text, Names), () => Formula.ParseEquation(text, Names),
            () => Formula.ParseInequality(text, Names)];
        foreach (Exception error in readers.Select(Record.Exception).OfType<Exception>())
            Assert.InRange(Assert.IsType<FormulaException>(error).Position, 0, text.Length);
    }
}
