namespace Ssi.Projection;

/// <summary>Finds the part of the plane in which all of a curve's features lie.</summary>
internal static class PlaneExtent
{
    /// <summary>
    /// A box that has, strictly inside, each isolated point where a square-free curve is singular, is parallel to an axis,
    /// crosses an axis or meets a marker.
    /// </summary>
    /// <remarks>
    /// Take a union of closed arcs that end only at such points. A bounded component of it has its extremes among them, so it
    /// lies inside the box. An unbounded one has such a point or runs over all v and crosses an axis, so it meets a side.
    /// </remarks>
    public static RationalBox Around(BiPolynomial curve, IEnumerable<BiPolynomial> markers)
    {
        List<RealAlgebraic> v = [Rational.Zero], t = [Rational.Zero];
        foreach (BiPolynomial cutter in markers.Concat(
            [curve.DerivativeV(), curve.DerivativeT(), BiPolynomial.V, BiPolynomial.T]))
        {
            BiPolynomial coprime = curve / BiPolynomial.Gcd(curve, cutter);
            if (coprime.IsConstant || cutter.IsConstant)
                continue;
            v.AddRange(RealRoots.Isolate(BiPolynomial.Resultant(coprime, cutter)));
            t.AddRange(RealRoots.Isolate(BiPolynomial.Resultant(coprime.Transpose(), cutter.Transpose())));
        }
        return Pad(v.Min(x => x.Lo), v.Max(x => x.Hi), t.Min(x => x.Lo), t.Max(x => x.Hi));
    }

    /// <summary>A somewhat larger box whose corners are short dyadic fractions.</summary>
    public static RationalBox Pad(Rational minV, Rational maxV, Rational minT, Rational maxT)
    {
        Rational size = Rational.Max(maxV - minV, maxT - minT);
        Rational step = Rational.Dyadic(1, size.Numerator.BitLength() - size.Denominator.BitLength() - 4);
        return new(Below(minV), -Below(-maxV), Below(minT), -Below(-maxT));

        Rational Below(Rational x) => step * ((x / step).Floor() - 1);
    }
}
