namespace Ssi.Declared;

/// <summary>A polynomial in x, y and z whose coefficients follow run-time parameters, and change without allocating.</summary>
internal class MovingFunction : PolynomialFunction
{
    private readonly Polynomial _family;
    private readonly double[] _parameters;

    /// <summary>
    /// The terms of the family: which coefficient each adds to, its constant, and its powers of the parameters.
    /// </summary>
    private readonly (int Slot, Interval Constant, Monomial Powers)[] _summands;

    private Polynomial? _exact;

    /// <param name="family">In x, y, z and the parameters.</param>
    /// <param name="parameters">Read at each <see cref="Move"/>.</param>
    public MovingFunction(Polynomial family, double[] parameters)
        : base(Polynomial.FromTerms(3, family.Terms.Select(term => new Term(new Monomial(term[0], term[1], term[2]), 1))))
    {
        (_family, _parameters) = (family, parameters);
        Dictionary<(int, int, int), int> slots = Terms.Index().ToDictionary(t => (t.Item.X, t.Item.Y, t.Item.Z), t => t.Index);
        Rational scale = Rational.Dyadic(1, -family.CoefficientBits);
        _summands =
        [
            .. from term in family.Terms
               let constant = (scale * term.Coefficient).Enclose()
               select (slots[(term[0], term[1], term[2])], new Interval(constant.Lo, constant.Hi), term.Monomial),
        ];
    }

    public override Polynomial Exact => _exact ??= Enumerable.Range(0, _parameters.Length)
        .Aggregate(_family, (f, k) => f.Restrict(3 + k, Rational.FromDouble(_parameters[k])))
        .Rename(3, [.. Enumerable.Range(0, 3 + _parameters.Length)])
        .Primitive();

    /// <summary>Whether the present parameters leave no term in x, y or z.</summary>
    public bool IsConstant
    {
        get
        {
            foreach ((int x, int y, int z, Interval coefficient) in Terms)
            {
                if (x + y + z > 0 && !coefficient.Contains(0))
                    return false;
            }

            return Exact.IsConstant;
        }
    }

    public void Move()
    {
        _exact = null;
        for (int slot = 0; slot < Terms.Length; slot++)
            Terms[slot].Coefficient = 0;
        foreach ((int slot, Interval constant, Monomial powers) in _summands)
        {
            Interval product = constant;
            for (int k = 0; k < _parameters.Length; k++)
            {
                for (int power = powers[3 + k]; power > 0; power--)
                    product *= _parameters[k];
            }

            Terms[slot].Coefficient += product;
        }
    }
}
