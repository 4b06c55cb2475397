using System.Globalization;
using System.Text.RegularExpressions;

namespace Ssi.Intervals.Tests;

/// <summary>A line such as <c>add [1.0,2.0] [3.0,4.0] = [4.0,6.0];</c> from the ITF1788 test suite.</summary>
internal sealed partial record Ieee1788Vector(string Line, string Operation, Interval A, Interval B, Interval C, Interval Result)
{
    /// <summary>The vectors for our operations. Those with decorations or the empty set, which we lack, are left out.</summary>
    public static IEnumerable<Ieee1788Vector> Read(string path) =>
        from line in File.ReadLines(path)
        let match = Statement().Match(line)
        where match.Success && !line.Contains("empty") && !line.Contains("nai")
        let operands = match.Groups["operand"].Captures.Select(operand => ParseInterval(operand.Value)).ToArray()
        select new Ieee1788Vector(
            line, match.Groups["name"].Value, operands[0], operands.ElementAtOrDefault(1), operands.ElementAtOrDefault(2),
            ParseInterval(match.Groups["result"].Value));

    private static Interval ParseInterval(string text)
    {
        string[] ends = text.Trim('[', ']').ToLowerInvariant().Split(',', StringSplitOptions.TrimEntries);
        return ends is ["entire"] ? Interval.Entire : new(ParseNumber(ends[0]), ParseNumber(ends[^1]));
    }

    private static double ParseNumber(string text)
    {
        if (text[0] is '-' or '+')
            return text[0] == '-' ? -ParseNumber(text[1..]) : ParseNumber(text[1..]);
        if (!text.StartsWith("0x", StringComparison.Ordinal))
            return text == "infinity" ? double.PositiveInfinity : double.Parse(text, CultureInfo.InvariantCulture);
        string[] parts = text[2..].Split('p'), digits = parts[0].Split('.');
        int exponent = int.Parse(parts[1], CultureInfo.InvariantCulture) - 4 * (digits.Length > 1 ? digits[1].Length : 0);
        return Math.ScaleB(Convert.ToInt64(string.Concat(digits), 16), exponent);
    }

    [GeneratedRegex(@"^\s*(?<name>neg|add|sub|mul|div|recip|fma|sqr|sqrt|pown)(\s+(?<operand>\[[^\]]*\]|-?\d+))+"
        + @"\s*=\s*(?<result>\[[^\]]*\]);")]
    private static partial Regex Statement();
}
