using FsCheck;
using FsCheck.Fluent;
using FsCheck.Xunit;
using Ssi;
using Xunit;

namespace PropertyTests;

/// <summary>How a user's own suite can state properties of an intersection.</summary>
[Properties(Arbitrary = [typeof(DrilledBall)], MaxTest = 40, Replay = "(1,3)")]
public class DrilledBallProperties
{
    [Property]
    public void TheTopologyFollowsFromTheSizes(DrilledBall model)
    {
        Intersection curve = Intersection.Of(model.Ball, model.Drill, 1e-4);
        (int components, int cycles, int[] degrees) = (model.Offset + model.DrillRadius - model.BallRadius) switch
        {
            < 0 => (2, 2, []), // The drill goes in and comes out.
            0 => (1, 2, [4]), // It grazes the ball from inside: a figure of eight.
            _ => (1, 1, Array.Empty<int>()), // It bites into the side.
        };
        Assert.Equal((IntersectionStatus.Certified, components, cycles), (curve.Status, curve.ComponentCount, curve.CycleCount));
        Assert.Equal(degrees, curve.Degrees);
    }

    [Property]
    public bool AShearKeepsTheTopology(DrilledBall model, int slope)
    {
        Number[] shear = [1, 0, Number.Ratio(slope % 8, 8), 0, 0, 1, 0, 5, 0, 0, 1, 0];
        return Intersection.Of(model.Drill.Transform(shear), model.Ball.Transform(shear), 1e-3)
            .IsHomeomorphicTo(Intersection.Of(model.Ball, model.Drill, 1e-3));
    }

    [Property]
    public bool AKnownPointIsOnTheCurve(DrilledBall model)
    {
        double x = model.Offset - model.DrillRadius, z = Math.Sqrt(model.BallRadius * model.BallRadius - x * x);
        return Intersection.Of(model.Ball, model.Drill, 1e-4).DistanceTo(new Point3(x, 0, z)) <= 1e-4;
    }
}

/// <summary>Small whole sizes, so that the tangent case comes up often.</summary>
public sealed record DrilledBall(int BallRadius, int DrillRadius, int Offset)
{
    internal Surface Ball => Surface.Sphere((0, 0, 0), BallRadius);

    internal Surface Drill => Surface.Cylinder((Offset, 0, -10), (Offset, 0, 10), DrillRadius);

    public static Arbitrary<DrilledBall> Any() => Arb.From(
        from ball in Gen.Choose(2, 6)
        from drill in Gen.Choose(1, ball - 1)
        from offset in Gen.Choose(0, ball)
        select new DrilledBall(ball, drill, offset));
}
