namespace Ssi.Algebra;

/// <summary>Cantor and Zassenhaus's factorization of a monic square-free polynomial modulo an odd prime.</summary>
internal sealed class FieldFactoring
{
    /// <summary>x^(kp) modulo the polynomial: raising to the p-th power is the linear map with these images.</summary>
    private readonly FieldPolynomial[] _frobenius;

    /// <summary>For each degree, the product of the irreducible factors that have it.</summary>
    private readonly List<(FieldPolynomial Product, int Degree)> _groups = [];

    public FieldFactoring(FieldPolynomial p)
    {
        var x = new FieldPolynomial(p.Field, 0, p.Field.One);
        FieldPolynomial step = x.PowMod(p.Field.Prime, p), power = x;
        _frobenius = new FieldPolynomial[p.Degree];
        for (int k = 0; k < p.Degree; k++)
            _frobenius[k] = k == 0 ? new(p.Field, p.Field.One) : _frobenius[k - 1] * step % p;
        // x^(p^d) − x is the product of the irreducible polynomials whose degree divides d.
        for (int degree = 1; 2 * degree <= p.Degree; degree++)
        {
            power = power.Map(_frobenius);
            FieldPolynomial group = FieldPolynomial.Gcd(power - x, p);
            if (group.Degree == 0)
                continue;
            _groups.Add((group, degree));
            p /= group;
        }
        if (p.Degree > 0)
            _groups.Add((p, p.Degree));
    }

    /// <summary>The degree of each irreducible factor, which costs less than the factors.</summary>
    public IEnumerable<int> Degrees =>
        _groups.SelectMany(group => Enumerable.Repeat(group.Degree, group.Product.Degree / group.Degree));

    public List<FieldPolynomial> Factors()
    {
        // Seeded, so that the same call does the same work.
        var random = new Random(1);
        return [.. _groups.SelectMany(group => Split(group.Product, group.Degree, random))];
    }

    private List<FieldPolynomial> Split(FieldPolynomial product, int degree, Random random)
    {
        PrimeField field = product.Field;
        while (product.Degree > degree)
        {
            // Modulo each factor the trace of a random polynomial is a number, and for about half of them a square.
            var term = new FieldPolynomial(field, [.. _frobenius.Select(_ => field.From(random.Next()))]);
            var trace = new FieldPolynomial(field);
            for (int i = 0; i < degree; i++, term = term.Map(_frobenius))
                trace -= term;
            FieldPolynomial test = (trace % product).PowMod(field.Prime / 2, product) - new FieldPolynomial(field, field.One);
            FieldPolynomial part = FieldPolynomial.Gcd(test, product);
            if (part.Degree > 0 && part.Degree < product.Degree)
                return [.. Split(part, degree, random), .. Split(product / part, degree, random)];
        }
        return [product];
    }
}
