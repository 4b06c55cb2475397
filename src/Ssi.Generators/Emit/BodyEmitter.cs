using System.Globalization;

namespace Ssi.Generators;

/// <summary>Writes the gates of a circuit as statements.</summary>
/// <param name="circuit">The program.</param>
/// <param name="inputs">The C# expression for each input.</param>
/// <param name="dialect">The arithmetic.</param>
internal sealed class BodyEmitter(Circuit circuit, IReadOnlyList<string> inputs, Dialect dialect)
{
    private readonly Dictionary<int, int> _locals = [];

    /// <summary>Writes what the outputs need, and returns an expression for each.</summary>
    /// <remarks>A local is reused after the last use of its value: the JIT keeps only so many in registers.</remarks>
    public string[] Write(SourceWriter source, params int[] outputs)
    {
        int[] steps = [.. circuit.Needed(outputs).Where(index => circuit[index].Operation > Operation.Stored)];
        Dictionary<int, int> lastUser = [];
        foreach (int step in steps)
        {
            foreach (int operand in circuit[step].Operands.Where(operand => !outputs.Contains(operand)))
                lastUser[operand] = step;
        }

        Stack<int> free = new();
        int declared = 0;
        foreach (int step in steps)
        {
            string value = Expression(circuit[step]);
            foreach (int operand in circuit[step].Operands.Distinct().Where(_locals.ContainsKey))
            {
                if (lastUser.TryGetValue(operand, out int last) && last == step)
                    free.Push(_locals[operand]);
            }
            string declaration = free.Count == 0 ? "var " : "";
            _locals[step] = free.Count == 0 ? declared++ : free.Pop();
            source.Line($"{declaration}{Operand(step)} = {value};");
        }
        return [.. outputs.Select(Operand)];
    }

    private string Expression(Gate gate) => gate.Operation switch
    {
        Operation.Add => $"{Operand(gate.A)} + {Operand(gate.B)}",
        Operation.Subtract => $"{Operand(gate.A)} - {Operand(gate.B)}",
        Operation.Multiply => $"{Operand(gate.A)} * {Operand(gate.B)}",
        Operation.Divide => $"{Operand(gate.A)} / {Operand(gate.B)}",
        Operation.Square => dialect.Square(Operand(gate.A)),
        _ => $"{dialect.MultiplyAdd}({Operand(gate.A)}, {Operand(gate.B)}, {Operand(gate.C)})",
    };

    private string Operand(int index) => circuit[index] switch
    {
        { Operation: Operation.Input } gate => inputs[gate.A],
        { Operation: Operation.Stored } gate => dialect.Inexact($"_guess{gate.A}", $"_enclosure{gate.A}"),
        { Operation: Operation.Constant } gate => Constant(gate.Value),
        _ => $"_{_locals[index]}",
    };

    private string Constant(Rational value)
    {
        (double lo, double hi) = value.Enclose();
        if (double.IsInfinity(lo) || double.IsInfinity(hi))
            throw new MistakeException(Diagnostics.TooLarge, "a coefficient is beyond the range of doubles");
        return lo == hi
            ? $"{dialect.Create}({Literal(lo)})"
            : dialect.Inexact(Literal(value.ToDouble()), $"new({Literal(lo)}, {Literal(hi)})");
    }

    // Seventeen digits read back exactly on every runtime that hosts the compiler; "R" does not.
    private static string Literal(double value) => value.ToString("G17", CultureInfo.InvariantCulture) + "d";
}
