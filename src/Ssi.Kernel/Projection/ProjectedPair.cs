namespace Ssi.Projection;

/// <summary>The common zeros of two coprime polynomials in (v, t, w), seen along w.</summary>
/// <remarks>
/// Both have a constant leading coefficient in w. So the curve projects onto the zeros of their resultant, none of it escapes
/// to infinity above a finite point, and above any point their gcd is the first subresultant that keeps its degree there.
/// </remarks>
internal sealed class ProjectedPair
{
    private readonly List<BiPolynomial[]> _subresultants = [];

    /// <exception cref="SpecialDirectionException">A surface meets the direction at infinity.</exception>
    public ProjectedPair(Polynomial p, Polynomial q)
    {
        if (p.Degree(2) < p.TotalDegree || q.Degree(2) < q.TotalDegree)
            throw new SpecialDirectionException();
        (P, Q) = (p, q);
    }

    public Polynomial P { get; }

    public Polynomial Q { get; }

    public BiPolynomial Resultant => Subresultant(0)[0];

    /// <summary>Coprime factors of the resultant, above each of which the curve is the graph of one lift.</summary>
    /// <exception cref="SpecialDirectionException">Two arcs of the curve have the same projection.</exception>
    public IEnumerable<Strand> Strands()
    {
        foreach ((BiPolynomial factor, int multiplicity) in Resultant.SquareFree())
        {
            BiPolynomial rest = factor;
            for (int degree = 1; !rest.IsConstant; degree++)
            {
                // A gcd of higher degree, as where both surfaces are singular along the curve, must still have one root.
                BiPolynomial[] gcd = Subresultant(degree);
                BiPolynomial higher = BiPolynomial.Gcd(rest, gcd[^1]), part = rest / higher;
                rest = higher;
                if (part.IsConstant)
                    continue;
                Lift lift = Lift.MeanRoot(gcd);
                if (!lift.Deviations(gcd).All(deviation => deviation.TryDivide(part, out _)))
                    throw new SpecialDirectionException();
                lift = part.TotalDegree < Resultant.TotalDegree ? LiftSearch.Simplest(lift.Reduced(), part) : lift.Reduced();
                yield return new Strand(this, part, multiplicity, lift);
            }
        }
    }

    /// <summary>The real points of the curve above a zero of the resultant: at most two.</summary>
    /// <exception cref="SpecialDirectionException">Three or more complex points, counted with multiplicity, line up.</exception>
    public LiftedPoint[] PointsAbove(PlanePoint point)
    {
        int degree = 1;
        while (point.Sign(Subresultant(degree)[^1]) == 0)
            degree++;
        BiPolynomial[] gcd = Subresultant(degree);
        Lift mean = Lift.MeanRoot(gcd);
        if (degree != 2)
        {
            return mean.Deviations(gcd).All(deviation => point.Sign(deviation) == 0)
                ? [new(point, mean) { IsAlone = degree == 1 }]
                : throw new SpecialDirectionException();
        }
        BiPolynomial discriminant = gcd[1] * gcd[1] - gcd[0] * gcd[2] * 4;
        return point.Sign(discriminant) switch
        {
            0 => [new(point, mean)],
            > 0 => [new(point, mean, -1, discriminant), new(point, mean, 1, discriminant)],
            _ => [],
        };
    }

    /// <summary>The k + 1 coefficients of the k-th subresultant, without a common number.</summary>
    private BiPolynomial[] Subresultant(int k)
    {
        while (_subresultants.Count <= k)
        {
            BiPolynomial[] layers = Lift.Layers(Polynomial.Subresultant(P, Q, 2, _subresultants.Count).Primitive());
            _subresultants.Add([.. layers, .. Enumerable.Repeat(BiPolynomial.Zero, _subresultants.Count + 1 - layers.Length)]);
        }
        return _subresultants[k];
    }
}

/// <summary>A part of a space curve that is the graph of a lift over a plane curve, but for finitely many points.</summary>
/// <param name="Pair">The pair whose curve it belongs to.</param>
/// <param name="Factor">The plane curve, square-free.</param>
/// <param name="Multiplicity">How many times the pair meets along it: 1 exactly if it does so at an angle.</param>
/// <param name="Lift">Its denominator is coprime to the factor.</param>
internal sealed record Strand(ProjectedPair Pair, BiPolynomial Factor, int Multiplicity, Lift Lift);
