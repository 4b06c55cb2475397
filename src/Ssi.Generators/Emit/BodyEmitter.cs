using System.Globalization;

namespace Ssi.Generators;

/// <summary>Writes the gates of a circuit as statements, in any arithmetic.</summary>
/// <param name="circuit">The program.</param>
/// <param name="inputs">The C# expression for each input.</param>
internal sealed class BodyEmitter(Circuit circuit, IReadOnlyList<string> inputs)
{
    public const string Number = "TNumber";
    public const string Interval = "global::Ssi.Intervals.Interval";
    public const string Constraint = $"where {Number} : unmanaged, global::Ssi.Intervals.IArithmetic<{Number}>";

    private readonly Dictionary<int, string> _locals = [];

    /// <summary>Writes what the outputs need, and returns an expression for each.</summary>
    public string[] Write(SourceWriter source, params int[] outputs)
    {
        _locals.Clear();
        foreach (int index in circuit.Needed(outputs).Where(index => circuit[index].Operation > Operation.Stored))
        {
            string local = $"_{_locals.Count}";
            source.Line($"{Number} {local} = {Statement(circuit[index])};");
            _locals[index] = local;
        }
        return [.. outputs.Select(Operand)];
    }

    private string Statement(Gate gate) => gate.Operation switch
    {
        Operation.Add => $"{Operand(gate.A)} + {Operand(gate.B)}",
        Operation.Subtract => $"{Operand(gate.A)} - {Operand(gate.B)}",
        Operation.Multiply => $"{Operand(gate.A)} * {Operand(gate.B)}",
        Operation.Divide => $"{Operand(gate.A)} / {Operand(gate.B)}",
        Operation.Square => $"{Number}.Square({Operand(gate.A)})",
        _ => $"{Number}.MultiplyAdd({Operand(gate.A)}, {Operand(gate.B)}, {Operand(gate.C)})",
    };

    private string Operand(int index) => circuit[index] switch
    {
        { Operation: Operation.Input } gate => inputs[gate.A],
        { Operation: Operation.Stored } gate => $"{Number}.Broadcast(_guesses[{gate.A}], _enclosures[{gate.A}])",
        { Operation: Operation.Constant } gate => Constant(gate.Value),
        _ => _locals[index],
    };

    /// <summary>A number such as 1/10 is enclosed for intervals, and rounded only for points.</summary>
    private static string Constant(Rational value)
    {
        (double lo, double hi) = value.Enclose();
        if (double.IsInfinity(lo) || double.IsInfinity(hi))
            throw new MistakeException(Diagnostics.TooLarge, "a coefficient is beyond the range of doubles");
        return lo == hi
            ? $"{Number}.Broadcast({Literal(lo)})"
            : $"{Number}.Broadcast({Literal(value.ToDouble())}, new({Literal(lo)}, {Literal(hi)}))";
    }

    // Seventeen digits read back exactly on every runtime that hosts the compiler; "R" does not.
    private static string Literal(double value) => value.ToString("G17", CultureInfo.InvariantCulture) + "d";
}
