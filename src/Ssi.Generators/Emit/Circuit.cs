namespace Ssi.Generators;

internal enum Operation
{
    Input,
    Constant,

    /// <summary>A coefficient that the constructor has computed from the run-time parameters.</summary>
    Stored,
    Add,
    Subtract,
    Multiply,
    Divide,
    Square,
    MultiplyAdd,
}

/// <summary>One value in a <see cref="Circuit"/>, which never holds two equal ones.</summary>
/// <param name="Operation">What makes it.</param>
/// <param name="A">The first operand's index in the circuit; or the number of an input or of a stored coefficient.</param>
/// <param name="B">The second operand, or −1.</param>
/// <param name="C">The third operand, or −1.</param>
/// <param name="Value">The value of a constant.</param>
internal readonly record struct Gate(Operation Operation, int A = -1, int B = -1, int C = -1, Rational Value = default)
{
    public IEnumerable<int> Operands => Operation <= Operation.Stored ? [] : ((int[])[A, B, C]).Where(index => index >= 0);
}

/// <summary>
/// A straight-line program. A value is the index of its gate, and operands come before their users. Zeros and ones are
/// simplified away as gates are added, and a gate that is asked for twice is shared.
/// </summary>
internal sealed class Circuit
{
    private const int Zero = 0, One = 1, MinusOne = 2;

    private readonly List<Gate> _gates = [];
    private readonly Dictionary<Gate, int> _indices = [];
    private readonly Dictionary<(int Value, int Input), int> _derivatives = [];

    public Circuit()
    {
        Constant(0);
        Constant(1);
        Constant(-1);
    }

    public Gate this[int value] => _gates[value];

    public int Input(int number) => Intern(new(Operation.Input, number));

    public int Stored(int number) => Intern(new(Operation.Stored, number));

    public int Constant(Rational value) => Intern(new(Operation.Constant, Value: value));

    public int Divide(int a, int b) => a == Zero || b == One ? a : Intern(new(Operation.Divide, a, b));

    /// <summary>Horner's rule in the inputs from <paramref name="variable"/> on, jumping over absent terms by powers.</summary>
    /// <param name="p">The polynomial.</param>
    /// <param name="variable">The outermost variable.</param>
    /// <param name="end">The first variable that is left to <paramref name="coefficient"/>.</param>
    /// <param name="coefficient">The value of a polynomial in the variables that are left.</param>
    public int Horner(Polynomial p, int variable, int end, Func<Polynomial, int> coefficient)
    {
        if (p.IsZero || variable == end)
            return p.IsZero ? Zero : coefficient(p);
        for (int inner = variable + 1; inner < end; inner++)
        {
            // A power that all rows share is multiplied in once, as in the derivative of an even polynomial.
            int shared = p.Terms.Min(term => term[inner]);
            if (shared > 0)
            {
                Polynomial rest = p / Polynomial.Variable(p.VariableCount, inner).Pow(shared);
                return Multiply(Horner(rest, variable, end, coefficient), Power(Input(inner), shared));
            }
        }

        Polynomial[] parts = p.Coefficients(variable);
        int sum = Zero, previous = parts.Length - 1;
        for (int k = parts.Length - 1; k >= 0; k--)
        {
            if (parts[k].IsZero && k > 0)
                continue;
            sum = MultiplyAdd(sum, Power(Input(variable), previous - k), Horner(parts[k], variable + 1, end, coefficient));
            previous = k;
        }
        return sum;
    }

    /// <summary>Supplies a derivative that <see cref="Derivative"/> is to use in place of its own.</summary>
    public void SetDerivative(int value, int input, int derivative) => _derivatives[(value, input)] = derivative;

    /// <summary>The derivative by an input, gate by gate, so that it reuses the partial sums of the value.</summary>
    public int Derivative(int value, int input)
    {
        var slope = new Dictionary<int, int>();
        foreach (int index in Needed([value]))
        {
            (Operation operation, int a, int b, int c, _) = _gates[index];
            slope[index] = operation switch
            {
                _ when _derivatives.TryGetValue((index, input), out int known) => known,
                Operation.Input => a == input ? One : Zero,
                Operation.Add => Add(slope[a], slope[b]),
                Operation.Subtract => Subtract(slope[a], slope[b]),
                Operation.Multiply => MultiplyAdd(slope[a], b, Multiply(a, slope[b])),
                Operation.Divide => Divide(Subtract(slope[a], Multiply(index, slope[b])), b),
                Operation.Square => Multiply(Add(a, a), slope[a]),
                Operation.MultiplyAdd => MultiplyAdd(slope[a], b, MultiplyAdd(a, slope[b], slope[c])),
                _ => Zero,
            };
        }
        return slope[value];
    }

    /// <summary>The values that the outputs depend on, operands first.</summary>
    public List<int> Needed(IEnumerable<int> outputs)
    {
        HashSet<int> needed = [.. outputs];
        for (int index = _gates.Count - 1; index >= 0; index--)
        {
            if (needed.Contains(index))
                needed.UnionWith(_gates[index].Operands);
        }
        return [.. needed.OrderBy(index => index)];
    }

    private int Add(int a, int b) =>
        a == Zero ? b
        : b == Zero ? a
        : AreConstant(a, b) ? Constant(_gates[a].Value + _gates[b].Value)
        : Intern(new(Operation.Add, Math.Min(a, b), Math.Max(a, b)));

    private int Subtract(int a, int b) =>
        b == Zero ? a
        : AreConstant(a, b) ? Constant(_gates[a].Value - _gates[b].Value)
        : Intern(new(Operation.Subtract, a, b));

    private int Multiply(int a, int b) =>
        a == Zero || b == One ? a
        : b == Zero || a == One ? b
        : AreConstant(a, b) ? Constant(_gates[a].Value * _gates[b].Value)
        : a == b ? Intern(new(Operation.Square, a))
        : Intern(new(Operation.Multiply, Math.Min(a, b), Math.Max(a, b)));

    private int MultiplyAdd(int a, int b, int c) =>
        c == Zero || a is Zero or One || b is Zero or One || AreConstant(a, b) ? Add(Multiply(a, b), c)
        : a == MinusOne ? Subtract(c, b)
        : Intern(new(Operation.MultiplyAdd, a, b, c));

    private int Power(int x, int exponent)
    {
        if (exponent == 0)
            return One;
        int half = Power(x, exponent / 2), square = Multiply(half, half);
        return exponent % 2 == 0 ? square : Multiply(square, x);
    }

    private bool AreConstant(int a, int b) =>
        (_gates[a].Operation, _gates[b].Operation) is (Operation.Constant, Operation.Constant);

    private int Intern(Gate gate)
    {
        if (!_indices.TryGetValue(gate, out int index))
        {
            _indices[gate] = index = _gates.Count;
            _gates.Add(gate);
        }
        return index;
    }
}
