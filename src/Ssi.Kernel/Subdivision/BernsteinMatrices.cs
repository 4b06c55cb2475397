using System.Numerics;

namespace Ssi.Subdivision;

/// <summary>
/// The changes of basis for one degree, each for use on the left (along x) and transposed on the right (along y).
/// </summary>
/// <remarks>
/// Every entry is the correctly rounded value of a rational of size at most 1. The transposed forms pad their rows with
/// copies of the last column, so that padding never changes the range of a grid.
/// </remarks>
internal sealed class BernsteinMatrices
{
    public const int MaxDegree = SpaceFunction.MaxDegreeOnPatch;

    private static readonly BernsteinMatrices?[] Known = new BernsteinMatrices[MaxDegree + 1];

    private readonly int _degree;
    private readonly (double[] Left, double[] Right)[] _halves;

    private BernsteinMatrices(int degree)
    {
        _degree = degree;
        var choose = new BigInteger[degree + 1, degree + 1];
        for (int n = 0; n <= degree; n++)
        {
            for (int k = 0; k <= n; k++)
                choose[n, k] = k == 0 ? 1 : choose[n - 1, k - 1] + choose[n - 1, k];
        }

        // Coefficient i of x^k is its blossom at i ones and degree − i minus ones.
        FromPowers = Make((i, k) => Rational.Divide(
            Enumerable.Range(0, k + 1).Select(j => choose[i, j] * choose[degree - i, k - j] * ((k - j) % 2 == 0 ? 1 : -1))
            .Aggregate(BigInteger.Add),
            choose[degree, k]));
        _halves =
        [
            .. from cut in Cuts.Numerators.ToArray()
               from isHigh in (bool[])[false, true]
               select Make((i, k) => isHigh ? Lower(Cuts.Denominator - cut, degree - i, degree - k) : Lower(cut, i, k)),
        ];

        // De Casteljau's algorithm, as a matrix.
        double Lower(int cut, int i, int k) => k > i ? 0 : Rational.Divide(
            choose[i, k] * BigInteger.Pow(cut, k) * BigInteger.Pow(Cuts.Denominator - cut, i - k),
            BigInteger.Pow(Cuts.Denominator, i));
    }

    /// <summary>From the coefficients of powers on [-1, 1] to Bernstein coefficients.</summary>
    public (double[] Left, double[] Right) FromPowers { get; }

    /// <summary>Two threads may both build one; they are equal.</summary>
    public static BernsteinMatrices Of(int degree) => Known[degree] ??= new BernsteinMatrices(degree);

    /// <summary>From Bernstein coefficients to those on one side of a cut.</summary>
    public (double[] Left, double[] Right) Half(int cut, bool high) => _halves[2 * cut + (high ? 1 : 0)];

    private (double[] Left, double[] Right) Make(Func<int, int, double> entry)
    {
        int size = _degree + 1, width = Wide.Pad(size);
        var (left, right) = (new double[size * size], new double[size * width]);
        for (int i = 0; i < left.Length; i++)
            left[i] = entry(i / size, i % size);
        for (int i = 0; i < right.Length; i++)
            right[i] = left[Math.Min(i % width, _degree) * size + i / width];
        return (left, right);
    }
}

/// <summary>Where a box may be cut, in order of preference: near the middle, but not at it, where models are symmetric.</summary>
internal static class Cuts
{
    public const int Denominator = 256;

    public static ReadOnlySpan<int> Numerators => [121, 147, 99];

    public static double Ratio(int cut) => Numerators[cut] * (1.0 / Denominator);

    /// <summary>Off by at most 3u inside the square.</summary>
    public static double Level(Interval range, int cut) => range.Lo + Ratio(cut) * (range.Hi - range.Lo);
}
