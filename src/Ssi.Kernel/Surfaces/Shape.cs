namespace Ssi.Surfaces;

/// <summary>A point set in the forms that the kernel has for it: charts, an equation, or both.</summary>
internal sealed class Shape
{
    private readonly Lazy<Chart[]> _charts;
    private readonly Lazy<Atlas?> _atlas;

    /// <param name="charts">Made when first needed, since a primitive mostly plays the implicit role.</param>
    /// <param name="equation">Where it has one from the start.</param>
    public Shape(Func<Chart[]> charts, Equation? equation)
    {
        _charts = new Lazy<Chart[]>(() => Unbudgeted(charts));
        _atlas = new Lazy<Atlas?>(() => Charts.Length == 0 ? null : Unbudgeted(() => new Atlas(Charts)));
        Equation = equation;
    }

    public Chart[] Charts => _charts.Value;

    /// <summary>Null for a plane or an implicit surface. The trims of <see cref="Equation"/> still apply to it.</summary>
    public Atlas? Atlas => _atlas.Value;

    /// <summary>Null for a parametric or NURBS surface, and for a part.</summary>
    public Equation? Equation { get; }

    /// <summary>The primitive that it is, where it was not transformed.</summary>
    public Primitive? Primitive { get; private init; }

    public bool HasParameters => Equation is null && Charts is [{ HasParameters: true }];

    public int FaceCount => Equation is null ? Charts.Length : 1;

    public bool IsPlane => Equation?.F.Degree == 1;

    public static Shape Of(Primitive primitive) =>
        new(() => PrimitiveCharts.Of(primitive) is { } chart ? [chart] : [],
            new Equation().Set(primitive))
        { Primitive = primitive };

    public Shape Transform(AffineMap map) =>
        new(() => [.. Charts.Select(chart => chart.Transform(map))], Equation?.Transform(map));

    /// <summary>What is kept must not depend on the call that happened to need it first, nor count against that call.</summary>
    private static T Unbudgeted<T>(Func<T> make)
    {
        using Budget.Scope scope = new Budget().Activate();
        return make();
    }
}
