using System.Globalization;
using System.Numerics;

namespace Ssi.Algebra;

// Conversions between fractions and text, which never depend on the locale.
internal readonly partial struct Rational
{
    /// <summary>The most digits that a written number may have. Every double, written out in full, has fewer.</summary>
    public const int MaxDigits = 1200;

    /// <summary>The largest power of ten that a written number may carry.</summary>
    public const int MaxDecimalExponent = 1000;

    /// <summary>Reads "12", "-0.1", "1.5E-3" or "1/3" exactly.</summary>
    /// <exception cref="FormatException">The message quotes the text and names the cause.</exception>
    public static Rational Parse(string text) =>
        TryParse(text, out Rational value, out string error) ? value : throw new FormatException(error);

    public static bool TryParse(string text, out Rational value) => TryParse(text, out value, out _);

    public static bool TryParse(string text, out Rational value, out string error)
    {
        string[] parts = text.Replace('\u2212', '-').Split(['/'], 2);
        Rational divisor = One;
        string? cause = ReadDecimal(parts[0], out value) ?? (parts.Length == 2 ? ReadDecimal(parts[1], out divisor) : null);
        cause ??= divisor.IsZero ? "has a zero denominator" : null;
        value = cause is null ? value / divisor : Zero;
        error = cause is null ? "" : $"{Excerpt.Quote(text)} {cause}";
        return cause is null;
    }

    public override string ToString() => Numerator.ToString(CultureInfo.InvariantCulture)
        + (IsInteger ? "" : "/" + Denominator.ToString(CultureInfo.InvariantCulture));

    /// <returns>What is wrong with the text, or null.</returns>
    private static string? ReadDecimal(string text, out Rational value)
    {
        value = Zero;
        if (text.Contains(',') && text.All(c => c is (>= '0' and <= '9') or ',' or '.' or '-' or '+' or 'e' or 'E' or ' '))
            return "has a comma, which is ambiguous: write a decimal point, and no thousands separator";
        string[] parts = text.Trim().Split(['e', 'E'], 2);
        string[] sides = Unsigned(parts[0]).Split(['.'], 2);
        string digits = string.Concat(sides);
        if (!IsDigits(digits) || (parts.Length == 2 && !IsDigits(Unsigned(parts[1]))))
            return "is not a finite number";
        if (digits.Length > MaxDigits)
            return $"has more than {MaxDigits} digits";
        int exponent = 0;
        if (parts.Length == 2
            && !(int.TryParse(parts[1], NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out exponent)
            && exponent is >= -MaxDecimalExponent and <= MaxDecimalExponent))
        {
            return $"has an exponent beyond ±{MaxDecimalExponent}";
        }
        exponent -= digits.Length - sides[0].Length;
        BigInteger mantissa = BigInteger.Parse(digits, CultureInfo.InvariantCulture) * (parts[0][0] == '-' ? -1 : 1);
        BigInteger scale = BigInteger.Pow(10, Math.Abs(exponent));
        value = exponent < 0 ? new Rational(mantissa, scale) : mantissa * scale;
        return null;

        static string Unsigned(string s) => s.Length > 0 && s[0] is '+' or '-' ? s.Remove(0, 1) : s;
        static bool IsDigits(string s) => s.Length > 0 && s.All(c => c is >= '0' and <= '9');
    }
}
