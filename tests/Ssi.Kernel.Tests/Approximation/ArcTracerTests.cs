using Ssi.Algebra;
using Ssi.Approximation;
using Ssi.Geometry;
using Ssi.Graph;

namespace Ssi.Kernel.Tests.Approximation;

public class ArcTracerTests
{
    [Fact]
    public void Tracing_stops_when_a_step_is_too_short_for_doubles()
    {
        var tracer = new Stalling();
        Assert.False(tracer.Cover(0, [default(Box4).With(0, 0.5), default(Box4).With(0, 0.5 + 1e-13)], new CurveGraph()));
        Assert.Equal(0, tracer.EmptyTubes);
    }

    /// <summary>Proves only a tube that has no length.</summary>
    private sealed class Stalling() : ArcTracer(new Budget())
    {
        public int EmptyTubes { get; private set; }

        protected override long Cost => 1;

        protected override double TryTube(int axis, in BaseRange range, in Box4 guide, CurveGraph graph, ref Box4 start)
        {
            if (range.Half > new BaseRange(start[axis], start[axis], 1).Half)
                return double.PositiveInfinity;
            EmptyTubes++;
            return 0.5;
        }
    }
}
