namespace Ssi;

/// <summary>
/// Makes a <c>partial struct</c> the evaluator of a polynomial: the generator adds <c>Value</c> and <c>ValueAndGradient</c>,
/// for points and boxes, single and in lanes.
/// </summary>
/// <param name="formula">Such as <c>v^2 + t^2 - 1/10</c>. Numbers are exact.</param>
/// <param name="variables">The names that the methods take, in order.</param>
[AttributeUsage(AttributeTargets.Struct)]
public sealed class PolynomialAttribute(string formula, params string[] variables) : Attribute
{
    /// <summary>The polynomial, as written.</summary>
    public string Formula => formula;

    /// <summary>The names of its variables.</summary>
    public IReadOnlyList<string> Variables => variables;
}

/// <summary>
/// Declares a surface as <see cref="Surface.Implicit"/> does. With a <see cref="ParametricSurfaceAttribute"/> it makes a
/// <c>partial struct</c> an <see cref="ISurfacePair"/>; alone, the evaluator of a positive multiple of the equation.
/// </summary>
/// <param name="equation">In x, y, z and the run-time parameters.</param>
/// <param name="where">Inequalities in the same names, such as <c>z &lt;= cz</c>.</param>
[AttributeUsage(AttributeTargets.Struct)]
public sealed class ImplicitSurfaceAttribute(string equation, params string[] where) : Attribute
{
    /// <summary>The equation, as written.</summary>
    public string Equation => equation;

    /// <summary>The inequalities that trim the surface.</summary>
    public IReadOnlyList<string> Where => where;
}

/// <summary>
/// Declares a rational surface. With a second surface it makes a <c>partial struct</c> an <see cref="ISurfacePair"/>; alone,
/// the generator adds <c>Point</c> and <c>PointAndTangents</c>.
/// </summary>
/// <param name="x">A rational function of the two variables.</param>
/// <param name="y">Likewise.</param>
/// <param name="z">Likewise.</param>
/// <param name="u">The first variable and its domain: <c>u in [-1, 1/2]</c>, or <c>u closed</c> for a full turn.</param>
/// <param name="v">The second.</param>
[AttributeUsage(AttributeTargets.Struct, AllowMultiple = true)]
public sealed class ParametricSurfaceAttribute(string x, string y, string z, string u, string v) : Attribute
{
    /// <summary>The formula for x.</summary>
    public string X => x;

    /// <summary>The formula for y.</summary>
    public string Y => y;

    /// <summary>The formula for z.</summary>
    public string Z => z;

    /// <summary>The first variable and its domain.</summary>
    public string U => u;

    /// <summary>The second variable and its domain.</summary>
    public string V => v;
}

/// <summary>Names in the declared formulas whose values come at run time, through a generated constructor.</summary>
/// <param name="names">In the order of the constructor's arguments.</param>
[AttributeUsage(AttributeTargets.Struct)]
public sealed class RuntimeParametersAttribute(params string[] names) : Attribute
{
    /// <summary>The names.</summary>
    public IReadOnlyList<string> Names => names;
}
