namespace Ssi.Projection;

/// <summary>Intersects two implicit surfaces exactly, by projecting along a direction that turns out not to be special.</summary>
internal static class ExactPair
{
    /// <summary>Special directions are so rare that a second frame is seldom needed.</summary>
    private const int Frames = 8;

    /// <summary>A nearly special direction is too ill-conditioned for tubes. If this many are, the curve itself is.</summary>
    private const int AwkwardFrames = 3;

    /// <summary>Adds the nodes, arcs and overlaps of a problem to the graph.</summary>
    /// <exception cref="ArgumentException">The intersection is unbounded.</exception>
    public static void Intersect(ImplicitProblem problem, double tolerance, CurveGraph graph)
    {
        problem = problem with { F = problem.F.SquareFreePart(), G = problem.G.SquareFreePart() };
        Polynomial common = Polynomial.Gcd(problem.F, problem.G);
        GraphMark mark = graph.Mark;
        int awkward = 0;

        // The edges of the bounds are special in the first frame, but only for the slices of a shared surface.
        for (int attempt = common.IsConstant ? 0 : 1; attempt < Frames && awkward < AwkwardFrames; attempt++)
        {
            try
            {
                if (new FramedPair(new Frame(attempt), problem, common).TryWriteTo(graph, tolerance))
                    return;
                awkward++;
            }
            catch (SpecialDirectionException)
            {
                // The next frame has another direction.
            }

            graph.Rewind(mark);
        }

        graph.AddUnresolved(problem.Region, awkward > 0 ? Reasons.TooFine : Reasons.NoProjection);
    }
}
