using Microsoft.CodeAnalysis;

namespace Ssi.Generators;

/// <summary>Emits the kernel's straight-line Horner rows, one struct for each degree, and the switch that picks one.</summary>
/// <remarks>
/// Rows are unrolled and the loop over them is not: a body for each pair of degrees would need hundreds of methods to reach
/// the 12 × 20 of a ball against a real face, and the JIT would compile a large one at each first use.
/// </remarks>
[Generator]
internal sealed class RowGenerator : IIncrementalGenerator
{
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        IncrementalValuesProvider<int> maxDegrees = context.SyntaxProvider.ForAttributeWithMetadataName(
            "Ssi.Evaluation.GenerateRowsAttribute",
            static (_, _) => true,
            static (target, _) => (int)target.Attributes[0].ConstructorArguments[0].Value!);
        context.RegisterSourceOutput(
            maxDegrees, static (output, maxDegree) => output.AddSource("HornerRows.g.cs", Emit(maxDegree)));
    }

    private static string Emit(int maxDegree)
    {
        var source = new SourceWriter();
        source.Paragraph("using System.Runtime.CompilerServices;");
        source.Paragraph("namespace Ssi.Evaluation;");
        source.Paragraph("partial class HornerRows");
        using (source.Braces())
        {
            EmitSwitch(source, maxDegree);
            for (int degree = 0; degree <= maxDegree; degree++)
            {
                source.Paragraph($"private readonly struct Degree{degree} : IRow");
                using (source.Braces())
                {
                    EmitRow(source, degree, withSlope: false);
                    EmitRow(source, degree, withSlope: true);
                }
            }
        }
        return source.ToString();
    }

    private static void EmitSwitch(SourceWriter source, int maxDegree)
    {
        source.Paragraph(
            "public static partial void Run<TJob, T>(in Batch batch) where TJob : IBatchJob where T : unmanaged, ILanes<T>");
        using (source.Braces())
        {
            source.Line("switch (batch.DegreeY)");
            using (source.Braces())
            {
                for (int degree = 0; degree <= maxDegree; degree++)
                    source.Line($"case {degree}: TJob.Run<T, Degree{degree}>(batch); break;");
                source.Line("default: TJob.Run<T, LoopedRow>(batch); break;");
            }
        }
    }

    private static void EmitRow(SourceWriter source, int degree, bool withSlope)
    {
        source.Paragraph(
            SourceWriter.Inline,
            "public static void Evaluate<T>(ref double row, int degree, T ya, T yb, out T a, out T b"
                + (withSlope ? ", out T slopeA, out T slopeB)" : ")"),
            "    where T : unmanaged, ILanes<T>");
        using (source.Braces())
        {
            source.Line($"T c = T.Broadcast(Unsafe.Add(ref row, {degree}));");
            source.Line("a = b = c;");
            if (withSlope)
                source.Line($"slopeA = slopeB = {(degree == 0 ? "default" : "c")};");
            for (int j = degree - 1; j >= 0; j--)
            {
                if (withSlope && j < degree - 1)
                    source.Line("slopeA = T.MultiplyAdd(slopeA, ya, a); slopeB = T.MultiplyAdd(slopeB, yb, b);");
                source.Line($"c = T.Broadcast(Unsafe.Add(ref row, {j}));");
                source.Line("a = T.MultiplyAdd(a, ya, c); b = T.MultiplyAdd(b, yb, c);");
            }
        }
    }
}
