using System.Numerics;

namespace Ssi.Algebra;

/// <summary>Encloses the values of polynomials.</summary>
internal static class BallEvaluation
{
    public static Ball Evaluate(this UniPolynomial p, Ball x)
    {
        if (p.IsConstant)
            return p[0];

        // By the mean value theorem, the ball's radius adds at most itself times the steepest slope.
        double reach = Math.Abs(WordPolynomial.Scale(x.Mid, x.Bits)) + WordPolynomial.Scale(x.Radius, x.Bits) + 1e-300;
        double slope = x.Radius.IsZero ? 0 : p.InWords.SlopeBound(reach);
        if (!double.IsFinite(slope))
            return p.Coefficients.Reverse().Aggregate(default(Ball), (sum, coefficient) => sum * x + coefficient);
        int radiusBits = x.Radius.BitLength();
        BigInteger spread =
            WordPolynomial.Above(slope * WordPolynomial.Scale(x.Radius, radiusBits), radiusBits + p.CoefficientBits);
        Ball center = p.InWords.At(x.Mid, x.Bits, x.Bits).WithBits(x.Bits);
        return center with { Radius = center.Radius + spread };
    }

    public static Ball Evaluate(this BiPolynomial p, Ball v, Ball t)
    {
        Ball sum = p.LeadingRow.Evaluate(v);
        for (int j = p.DegreeT - 1; j >= 0; j--)
            sum = sum * t + p[j].Evaluate(v);
        return sum;
    }

    public static Ball Evaluate(this Polynomial p, IReadOnlyList<Ball> point)
    {
        Ball sum = default;
        foreach (Term term in p.Terms)
        {
            Ball product = term.Coefficient;
            for (int variable = 0; variable < p.VariableCount; variable++)
            {
                for (int k = 0; k < term[variable]; k++)
                    product *= point[variable];
            }
            sum += product;
        }
        return sum;
    }
}
