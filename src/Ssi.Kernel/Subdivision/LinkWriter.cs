using System.Runtime.InteropServices;
using Ssi.Approximation;

namespace Ssi.Subdivision;

/// <summary>Writes what a <see cref="Subdivider"/> found into the graph: ports as nodes, and links as arcs of tubes.</summary>
internal sealed class LinkWriter
{
    private readonly List<Box4> _waypoints = [];
    private State[] _states = new State[16];

    /// <returns>False, with nothing written, where doubles or the budget ran out.</returns>
    public bool TryWrite(Subdivider cells, ArcTracer tracer, Patch? patch, int face, CurveGraph graph)
    {
        GraphMark mark = graph.Mark;
        ReadOnlySpan<Port> ports = CollectionsMarshal.AsSpan(cells.Ports);
        ReadOnlySpan<Link> links = CollectionsMarshal.AsSpan(cells.Links);
        if (_states.Length < ports.Length)
            _states = new State[2 * ports.Length];
        Span<State> states = _states.AsSpan(0, ports.Length);
        states.Fill(new State { Node = -1, Outgoing = -1, IncomingAxis = -1 });
        for (int i = 0; i < links.Length; i++)
            (states[links[i].From].Outgoing, states[links[i].To].IncomingAxis) = (i, links[i].Axis);

        // Links that follow each other over one base are one graph over it, so tubes need not stop at the cut between them.
        foreach (Link first in links)
        {
            if (states[first.From].IncomingAxis == first.Axis)
                continue;
            _waypoints.Clear();
            _waypoints.Add(ports[first.From].Place);
            _waypoints.Add(ports[first.To].Place);
            int last = first.To, firstTube = graph.TubeCount;
            while (states[last].Outgoing is >= 0 and int next && links[next].Axis == first.Axis)
                _waypoints.Add(ports[last = links[next].To].Place);
            if (!tracer.Cover(first.Axis, CollectionsMarshal.AsSpan(_waypoints), graph))
            {
                graph.Rewind(mark);
                return false;
            }

            graph.AddArc(
                NodeOf(ports[first.From], ref states[first.From], graph.Tubes[firstTube], isEnd: false),
                NodeOf(ports[last], ref states[last], graph.Tubes[^1], isEnd: true),
                Contact.Transversal, firstTube, face);
        }

        foreach (ref readonly Port port in ports)
        {
            if (port.IsGrazing)
                Add(port, patch!.Enclose(port.Place.On(0)));
        }

        return true;

        int NodeOf(in Port port, ref State state, in Tube tube, bool isEnd) =>
            state.Node >= 0 ? state.Node : state.Node = port.Node ?? Add(port, tube.End(isEnd));

        int Add(in Port port, in Box3 place)
        {
            int node = graph.AddNode(place, port.Kinds, face);
            (graph.Nodes[node].ExpectedDegree, graph.Nodes[node].Spread) = (port.Degree, port.Spread);
            if (port.IsOnBorder || cells.Ambiguous.Count > 0)
            {
                graph.Ports.Add(port.On.Line, port.On.Position, node, port.On.Box, isExact: false);
                graph.Ports.Add(port.AlsoOn.Line, port.AlsoOn.Position, node, port.AlsoOn.Box, isExact: false);
            }

            return node;
        }
    }

    private struct State
    {
        public int Node, Outgoing, IncomingAxis;
    }
}
