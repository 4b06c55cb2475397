using Ssi.Algebra;

namespace Ssi.Formats.Reading;

/// <summary>Reads a number of a model exactly, within limits that keep a file of many numbers small in memory.</summary>
internal static class ExactNumber
{
    public static bool TryRead(string text, out Number number, out string cause)
    {
        number = default;
        if (!Rational.TryParse(text, out Rational exact, out cause))
        {
            cause += ".";
            return false;
        }

        number = new Number(exact);
        double size = Math.Abs(number.ToDouble());
        cause = size > Require.LargestNumber ? $"{Excerpt.Quote(text)} is beyond the limit of 1e30."
            : size == 0 && !exact.IsZero ? $"{Excerpt.Quote(text)} is not zero, but is below the limit of the smallest double."
            : "";
        return cause.Length == 0;
    }
}
