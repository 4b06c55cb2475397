using System.Diagnostics;
using System.Text;
using System.Text.RegularExpressions;
using static Ssi.Formats.Tests.Files;

namespace Ssi.Formats.Tests;

public class RefusedInputTests
{
    private const string Formulas =
        """{"type": "parametric", "x": "u", "y": "v", "z": "u*v", "domain": {"u": [0, 1], "v": [0, 2]}}""";

    [Theory]
    [InlineData(Ball, "radius", "raduis", "a: unknown key 'raduis'; did you mean 'radius'?")]
    [InlineData(Ball, "center", "centre", "did you mean 'center'?")]
    [InlineData(Ball, "type", "typ", "did you mean 'type'?")]
    [InlineData(Ball, "sphere", "sphear", "a.type: unknown type 'sphear'; did you mean 'sphere'?")]
    [InlineData(Ball, "sphere", "teapot", "expected one of plane, sphere")]
    [InlineData(Ball, ", \"radius\": 2.5", "", "a: the key 'radius' is missing")]
    [InlineData(Ball, "2.5", "2.5, \"Radius\": 3", "given twice")]
    [InlineData(Ball, "2.5", "-2.5", "a: The sphere's radius must not be negative")]
    [InlineData(Ball, "2.5", "2,5", "Line 1, column 59: a decimal comma is ambiguous")]
    [InlineData(Ball, "2.5", "\"2,5\"", "a.radius: '2,5' has a comma, which is ambiguous")]
    [InlineData(Ball, "[0, 0, 0]", "[0,5, 0, 0]", "decimal comma")]
    [InlineData(Ball, "2.5", "NaN", "'NaN' is not a finite number")]
    [InlineData(Ball, "2.5", "-Infinity", "'Infinity' is not a finite number")]
    [InlineData(Ball, "2.5", "\"inf\"", "a.radius: 'inf' is not a finite number")]
    [InlineData(Ball, "2.5", "1e999", "beyond the limit")]
    [InlineData(Ball, "2.5", "1e-999", "below the limit")]
    [InlineData(Ball, "2.5", "1e999999999999", "exponent")]
    [InlineData(Ball, "2.5", "\"1/0\"", "zero denominator")]
    [InlineData(Ball, "2.5", "1/3", "fraction in quotes")]
    [InlineData(Ball, "2.5", "true", "a.radius: expected a number")]
    [InlineData(Ball, "\"sphere\"", "“sphere”", "plain double quotes")]
    [InlineData(Ball, "sphere", "\\ud800", "no character")]
    [InlineData(Ball, "2.5", "1, \"transform\": [[1,0,0,0], [2,0,0,0], [0,0,1,0]]", "a.transform: The transform is singular")]
    [InlineData(Cut, "0.3, 1", "0, 0", "normal must not be the zero vector")]
    [InlineData(Patch, "[[1, 2]", "[[1, -2]", "weight must not be negative")]
    [InlineData(Patch, "[[0, 0, 1, 1]", "[[0, 0, 1]", "a.knots[0]: expected 4 knots")]
    [InlineData(Patch, "[[0, 0, 1, 1]", "[[0, 2, 1, 1]", "knot vector decreases")]
    [InlineData(Patch, "[3, 3, -1]", "[3, 3]", "a.points[1][1]: expected 3 numbers")]
    [InlineData(Patch, "\"degree\": [1", "\"degree\": [1.5", "a.degree[0]: expected a whole number")]
    [InlineData(Formulas, "[0, 1]", "[1, 0]", "a.domain.u: The domain of 'u' is reversed")]
    [InlineData(Formulas, "[0, 1]", "\"close\"", "did you mean 'closed'?")]
    [InlineData(Formulas, ", \"v\": [0, 2]", "", "a.domain: expected two parameters")]
    [InlineData(Formulas, "u*v", "u*w", "'w'")]
    [InlineData(Formulas, "u*v", "sin(u)", "'sin'")]
    [InlineData(Formulas, "u*v", "1/(u-u)", "zero")]
    [InlineData(Formulas, "u*v", "1,5*u", "comma")]
    [InlineData(Formulas, "u*v", "u^100000", "exponent is beyond")]
    [InlineData(Formulas, "u*v", "u^70", "limit")]
    [InlineData(Formulas, "u*v", "((9^999)^999)^999", "10000 digits")]
    [InlineData(Formulas, "\"v\", \"z\": \"u*v\"", "\"u\", \"z\": \"u^2\"", "only a curve")]
    public void A_bad_surface_is_refused_with_its_place_and_cause(string surface, string good, string bad, string message)
    {
        Assert.Contains(good, surface);
        Refuses(Pair(surface.Replace(good, bad)), message);
    }

    [Theory]
    [InlineData(", \"tolerence\": 1", "did you mean 'tolerance'?")]
    [InlineData(", \"tolerance\": 0", "tolerance must be positive")]
    [InlineData(", \"tolerance\": 1e-18", "tolerance")]
    [InlineData(", \"snap\": -1", "snap")]
    [InlineData(", \"bounds\": [[1, 0, 0], [0, 1, 1]]", "reversed")]
    public void A_bad_option_is_refused(string option, string message) => Refuses(Pair(Ball, Cut, option), message);

    [Theory]
    [InlineData(" ", "empty")]
    [InlineData("```json\n{}\n```", "Line 1, column 1: remove the Markdown fence")]
    [InlineData("[]", "Expected an object")]
    [InlineData("{\"a\": " + Ball + "}", "surface 'b' is missing")]
    [InlineData("{\"a\": " + Ball, "ends too early")]
    [InlineData("{\"a\": {\"surfaces\": []}, \"b\": " + Ball + "}", "no surfaces")]
    [InlineData("{\"a\": {\"type\": \"implicit\", \"equation\": \"z = x*y\"}, \"b\": " + Cut + "}", "bounds")]
    public void A_bad_file_is_refused(string text, string message) => Refuses(text, message);

    // These were read as Windows-1252. That garbled the name, and half a character that is a backslash broke the JSON.
    [Theory]
    [InlineData("shift_jis", "表")]
    [InlineData("shift_jis", "ボス")]
    [InlineData("shift_jis", "球と円柱")]
    [InlineData("gbk", "圆柱")]
    [InlineData("euc-kr", "원통")]
    [InlineData("windows-1251", "шар")]
    public void A_legacy_encoding_is_refused_with_its_line(string encoding, string name)
    {
        byte[] bytes = CodePagesEncodingProvider.Instance.GetEncoding(encoding)!
            .GetBytes(Pair(Ball, Cut, $",\n\"name\": \"{name}\""));
        string message = Assert.Throws<ArgumentException>(() => Problem.Read(new MemoryStream(bytes))).Message;
        Assert.Matches("^Line 2: .* legacy encoding .* UTF-8", message);
    }

    [Theory]
    [InlineData("1\n1 1", "2\n1 1", "ends before a degree of patch 2")]
    [InlineData("1\n1 1", "99999999999\n1 1", "limit")]
    [InlineData("1\n1 1", "1\n1000 1", "Line 2: a degree of patch 1")]
    [InlineData("-1.5", "-1,5", "Line 6: '-1,5' has a comma")]
    [InlineData("-1.5", "-1.5 7", "'7' follows")]
    public void A_bad_patch_file_is_refused(string good, string bad, string message) =>
        Assert.Contains(message, Assert.Throws<ArgumentException>(() => Part.Read(Stream(Bpt.Replace(good, bad)))).Message);

    [Fact]
    public void Input_past_a_limit_is_refused_quickly()
    {
        var clock = Stopwatch.StartNew();
        Refuses(new string(' ', 33 << 20), "limit of 32 MB");
        Refuses(new string('[', 100_000), "nesting");
        Refuses(Pair(Ball.Replace("2.5", "0." + new string('7', 1_000_000))), "digits");
        Refuses(Pair(Formulas.Replace("u*v", new string('(', 100_000))), "nested more than 100");
        Refuses(Pair($$"""{"surfaces": [{{string.Join(',', Enumerable.Repeat(Ball, 20_001))}}]}"""), "limit of 20000");
        Refuses(Pair(Patch.Replace("[[[0, 0, 0], ", $"[[{string.Concat(Enumerable.Repeat("[0,0,0],", 130_000))}")),
            "limit of 250000");
        Refuses(Pair(Ball, Cut, string.Concat(Enumerable.Repeat(", \"note\": 0", 1000))), "more keys");
        string where = string.Join(',', Enumerable.Repeat("\"z >= 0\"", 1000));
        Refuses(Pair($$"""{"type": "implicit", "equation": "x", "where": [{{where}}]}"""), "more inequalities");
        int count = 0;
        string Fraction(Match zero) => $"\"{new string('7', 1100)}/1{new string('0', 1100)}{count++:00}\"";
        Refuses(Pair(Regex.Replace(Patch, @"(?<=""points.*)\d", Fraction).Replace("-\"", "\"-")), "common denominator");
        Assert.InRange(clock.Elapsed.TotalSeconds, 0, 20);
    }

    [Fact]
    public void The_api_refuses_in_the_same_words()
    {
        (Action Call, string Message)[] calls =
        [
            (() => Surface.Sphere((0, 0, double.NaN), 1), "center must be a finite number"),
            (() => Surface.Sphere((0, 0, 0), double.PositiveInfinity), "radius must be a finite number"),
            (() => Surface.Cylinder((0, 0, 0), (0, 0, 1), -1), "radius must not be negative"),
            (() => Surface.Cylinder((1, 2, 3), (1, 2, 3), 1), "same point"),
            (() => Surface.Torus((0, 0, 0), (0, 0, 0), 2, 1), "axis must not be the zero vector"),
            (() => Surface.Implicit("x + cos(y)"), "'cos'"),
            (() => Surface.Implicit("x/0"), "zero"),
            (() => Parameter.Range("t", 1, 0), "'t' is reversed"),
            (() => Surface.Nurbs(1, 1, [0, 0, 1, 1], [0, 0, 1, 1], [(0, 0, 0)]), "control points"),
            (() => Surface.Sphere((0, 0, 0), 1).Transform(new Number[12]), "singular"),
            (() => Intersection.Of(Surface.Plane((0, 0, 0), (0, 0, 1)), Surface.Plane((0, 0, 0), (0, 1, 0))), "bounds"),
            (() => Intersection.Of(Surface.Sphere((1e9, 0, 0), 1), Surface.Plane((0, 0, 0), (0, 1, 0)), 1e-9), "tolerance"),
        ];
        Assert.All(calls, bad => Assert.Contains(bad.Message, Assert.Throws<ArgumentException>(bad.Call).Message));
    }

    [SeededProperty(60)]
    public void A_damaged_file_is_read_or_refused_in_one_line(int seed)
    {
        (string Text, Action<Stream> Read)[] files =
        [
            (Pair(Patch, Ball, ", \"bounds\": [[0, 0, 0], [1, 1, 1]]"), stream => Problem.Read(stream)),
            (Pair(Formulas, """{"type": "implicit", "equation": "x^2 = y/3", "where": ["z >= 0"]}"""),
                stream => Problem.Read(stream)),
            ($$"""{"surfaces": [{{Patch}}, {{Ball}}], "transform": [[1,0,0,0], [0,1,0,0], [0,0,1,0]]}""",
                stream => Part.Read(stream)),
            (Bpt, stream => Part.Read(stream)),
            (Saved, stream => ResultFile.Read(stream).DistanceTo(default)),
        ];
        var random = new Random(seed);
        for (int i = 0; i < 50; i++)
        {
            byte[] damaged = Damage(files[i % files.Length].Text, random);
            if (Record.Exception(() => files[i % files.Length].Read(new MemoryStream(damaged))) is { } error)
                Assert.True(error.GetType() == typeof(ArgumentException) && IsShort(error.Message),
                    $"{Encoding.UTF8.GetString(damaged)}\n{error}");
        }
    }

    private static string Saved { get; } =
        Written(stream => ResultFile.WriteJson(stream, Problem.Parse(Pair(Patch, Ball, ", \"tolerance\": 0.1")).Solve()));

    private static bool IsShort(string message) => message.Length < 300 && !message.Any(char.IsControl);

    private static byte[] Damage(string text, Random random)
    {
        string[] splinters = ["0", "-1", "9", "1e29", "1e-300", "null", "[]", "{}", "\"\"", ",",
            "[", "\"", "/", "^", "(", "\\", "\0", "\n", "é"];
        for (int edits = random.Next(1, 3); edits > 0; edits--)
        {
            // Replacing a digit keeps the syntax whole, and so reaches the checks behind the parser.
            int at = random.Next(text.Length), digit = text.AsSpan(at).IndexOfAnyInRange('0', '9');
            (at, int length) = digit >= 0 && random.Next(2) == 0
                ? (at + digit, 1)
                : (at, Math.Min(random.Next(9), text.Length - at));
            text = text.Remove(at, length).Insert(at, splinters[random.Next(splinters.Length)]);
        }

        byte[] bytes = Encoding.UTF8.GetBytes(text);
        if (random.Next(10) == 0)
            bytes[random.Next(bytes.Length)] = (byte)random.Next(256);
        return bytes;
    }

    private static void Refuses(string text, string message)
    {
        string actual = Assert.Throws<ArgumentException>(() => Problem.Parse(text).Solve()).Message;
        Assert.True(actual.Contains(message, StringComparison.Ordinal) && IsShort(actual), actual);
    }
}
