using System.Numerics;

namespace Ssi.Algebra;

/// <summary>
/// A polynomial in any number of variables as a dense array, the form that the modular algorithms take. Axis 0 is the
/// main variable, and its index runs fastest.
/// </summary>
internal sealed class CoefficientArray(int[] shape, BigInteger[] values)
{
    /// <summary>Dense work beyond this many entries is past any budget, and would exhaust memory before it says so.</summary>
    private const long MaxEntries = 1 << 22;

    private ulong[][]? _words;

    /// <summary>One more than the degree, for each axis.</summary>
    public int[] Shape { get; } = shape;

    public BigInteger[] Values { get; } = values;

    /// <summary>The degree in the main variable.</summary>
    public int Degree => Shape[0] - 1;

    /// <summary>The number of entries of an array with this shape.</summary>
    public static int Size(IEnumerable<int> shape) => (int)shape.Aggregate(1L, (size, length) =>
        size * length <= MaxEntries ? size * length : throw new BudgetExceededException(BudgetLimit.Steps));

    public static CoefficientArray Of(UniPolynomial p) => new([p.Degree + 1], [.. p.Coefficients]);

    /// <summary>The main variable is t.</summary>
    public static CoefficientArray Of(BiPolynomial p)
    {
        int length = p.DegreeT + 1;
        var values = new BigInteger[length * (p.DegreeV + 1)];
        for (int index = 0; index < values.Length; index++)
            values[index] = p[index / length, index % length];
        return new([length, p.DegreeV + 1], values);
    }

    /// <param name="p">Has no variables but those of the axes.</param>
    /// <param name="variables">The variable of each axis.</param>
    public static CoefficientArray Of(Polynomial p, int[] variables)
    {
        int[] shape = [.. variables.Select(variable => p.Degree(variable) + 1)];
        var values = new BigInteger[Size(shape)];
        Budget.Charge(values.Length);
        foreach (Term term in p.Terms)
        {
            int index = 0;
            for (int axis = shape.Length - 1; axis >= 0; axis--)
                index = index * shape[axis] + term[variables[axis]];
            values[index] = term.Coefficient;
        }
        return new(shape, values);
    }

    public BiPolynomial ToBiPolynomial()
    {
        var coefficients = new BigInteger[Shape[1], Shape[0]];
        for (int index = 0; index < Values.Length; index++)
            coefficients[index / Shape[0], index % Shape[0]] = Values[index];
        return new(coefficients);
    }

    public Polynomial ToPolynomial(int variableCount, int[] variables) => Polynomial.FromTerms(variableCount, NonzeroIndices()
        .Select(index => new Term(
            variables.Select((variable, axis) => Monomial.Power(variable, Exponent(index, axis))).Aggregate((a, b) => a * b),
            Values[index])));

    public IEnumerable<int> NonzeroIndices() => Enumerable.Range(0, Values.Length).Where(index => !Values[index].IsZero);

    public int Exponent(int index, int axis)
    {
        for (int inner = 0; inner < axis; inner++)
            index /= Shape[inner];
        return index % Shape[axis];
    }

    public ulong[] Reduce(PrimeField field)
    {
        _words ??= Array.ConvertAll(Values, value => value.IsZero ? [] : PrimeField.Words(value));
        var residues = new ulong[Values.Length];
        for (int i = 0; i < residues.Length; i++)
        {
            Budget.Charge(4L * _words[i].Length + 4);
            residues[i] = field.From(_words[i], Values[i].Sign);
        }
        return residues;
    }
}
