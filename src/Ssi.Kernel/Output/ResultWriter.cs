using System.Runtime.InteropServices;

namespace Ssi.Output;

/// <summary>The last stage: from the graph of tubes to the vertices, edges and curves of a result.</summary>
internal sealed class ResultWriter
{
    private readonly CurveGraph _graph;
    private readonly Intersection _result;
    private readonly EdgeAssembler _edges = new();
    private readonly SplineFitter _splines = new();
    private readonly PolylineFitter _polylines;

    public ResultWriter(CurveGraph graph, Intersection result)
    {
        (_graph, _result) = (graph, result);
        _polylines = new PolylineFitter(graph, _edges, result);
    }

    /// <param name="curves">What to make.</param>
    /// <param name="a">The atlas of the first surface, if its parameters are wanted.</param>
    /// <param name="b">The same for the second.</param>
    /// <param name="budget">For the polylines, which can take far longer than the rest.</param>
    public void Write(Curves curves, Atlas? a, Atlas? b, Budget budget)
    {
        _edges.Assemble(_graph, _result);
        bool wantsPolylines = (curves & Curves.Polylines) != 0;
        if (wantsPolylines)
            _polylines.Fit(budget);
        for (int index = 0; index < _result.EdgeList.Count; index++)
        {
            Edge edge = _result.EdgeList[index];
            ReadOnlySpan<int> tubes = _edges.TubesOf(index);
            (Point3 from, Point3 to) = (_result.VertexList[edge.From].Point, _result.VertexList[edge.To].Point);
            if ((curves & Curves.Splines) != 0)
                _splines.Fit(_graph.Tubes, tubes, from, to, _result.Tolerance, edge.Spline);
            if (wantsPolylines)
            {
                FindParameters(index, a, isSecond: false, edge.Polyline.AList);
                FindParameters(index, b, isSecond: true, edge.Polyline.BList);
            }

            if (!(Math.Max(edge.Spline.ErrorBound, edge.Polyline.ErrorBound) <= _result.Tolerance))
                _graph.AddUnresolved(_polylines.BoxOf(index), budget.TrySpend(0) ? Reasons.TooFine : Reasons.OutOfBudget);
        }

        _result.UnresolvedList.AddRange(CollectionsMarshal.AsSpan(_graph.Unresolved));
        _result.SnapList.AddRange(CollectionsMarshal.AsSpan(_graph.Snaps));
    }

    private void FindParameters(int edge, Atlas? atlas, bool isSecond, List<ParameterPoint> parameters)
    {
        if (atlas is null)
            return;
        ParameterFinder.Find(
            atlas, isSecond, _graph.Tubes, _edges.TubesOf(edge), _polylines.StationsOf(edge),
            _result.EdgeList[edge].Polyline.Points, _result.Tolerance, parameters);
    }
}
