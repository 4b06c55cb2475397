// The three examples of section 6 of Shen, Cheng and Jia, with the corrections that docs/paper.md lists.
using Ssi;

const string CosU = "(1-u^2)/(1+u^2)", SinU = "2*u/(1+u^2)";
Parameter turn = Parameter.Closed("u");

Show("Example 6.1: a cone and an elliptic cylinder",
    Surface.Ruled(directrix: (CosU, SinU, "1"), direction: (CosU, SinU, "1"), turn, Parameter.Range("s", -3, 2)),
    Surface.Ruled(directrix: (CosU, SinU, "1"), direction: ("0", "1", "1"), turn, Parameter.Range("t", -2, 1)));

Show("Example 6.2: a tube and a whirled surface",
    Surface.Orbit(section: ("0", $"{SinU}/2", $"{CosU}/2"), path: ("s^3+s", "s^2", "s"), turn, Parameter.Range("s", -2, 2)),
    Surface.Revolution(profile: ("2*v/(1+v^2)", "2*v/(1+v^2)", "v*(3+v^2)/(1+v^2)"), turn, Parameter.Range("v", -3, 3)));

Show("Example 6.3: a paraboloid and a cone",
    Surface.Parametric("u*(s^2*u+u+1)/2", "s*u", "u", Parameter.Range("u", -4, 2), Parameter.Range("s", -2, 2)),
    Surface.Ruled(directrix: ("0", "0", "0"), direction: (CosU, SinU, "1"), turn, Parameter.Range("t", -4, 4)));

static void Show(string title, Surface first, Surface second)
{
    Intersection curve = Intersection.Of(first, second, tolerance: 1e-6);
    Console.WriteLine(title);
    Console.WriteLine($"  F = {first.FindEquations()[0]}");
    Console.WriteLine($"  {curve.Status}: {curve.ComponentCount} components, {curve.CycleCount} cycles");
    foreach (Vertex vertex in curve.Vertices.Where(vertex => vertex.Degree != 2))
        Console.WriteLine($"  degree {vertex.Degree} at {vertex.Point}: {vertex.Kinds}");
    foreach (Edge edge in curve.Edges.Where(edge => edge.Contact == Contact.Tangential))
        Console.WriteLine($"  tangential from {curve.Vertices[edge.From].Point} to {curve.Vertices[edge.To].Point}");
}
