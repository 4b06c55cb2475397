using Ssi.Algebra;
using Ssi.Evaluation;
using Ssi.Intervals;

namespace Ssi.Kernel.Tests.Evaluation;

[Trait("Width", "Every")]
public sealed class DenseTests
{
    private const int Points = 24; // An odd number of the widest vectors.

    private delegate void Evaluator(in Batch batch);

    public static TheoryData<int> DegreesAroundTheLastGeneratedRow => [.. Enumerable.Range(0, 23)];

    [Theory]
    [MemberData(nameof(DegreesAroundTheLastGeneratedRow))]
    public void Every_degree_keeps_the_stated_error_bounds(int degreeY) =>
        AssertWithinBounds(degreeY % 5, degreeY, HornerRows.Run<ValueJob, Lanes256>, HornerRows.Run<GradientJob, Lanes256>);

    [Fact]
    public void Coefficients_are_read_by_rows_of_x()
    {
        double[] c = [1, 2, double.NaN, 3, 4], x = [0, 1, 2, 3, 4, 5, 6, 7], y = [10, 10, 10, 10, 10, 10, 10, 10];
        double[] alone = new double[8], value = new double[8], dx = new double[8], dy = new double[8];
        Dense.Evaluate(c, 1, 1, 3, x, y, alone);
        Dense.EvaluateWithGradient(c, 1, 1, 3, x, y, value, dx, dy);
        Assert.Equal((322, 322, 43, 30), (alone[7], value[7], dx[7], dy[7]));
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(1, 1)]
    [InlineData(6, 6)]
    public void Generated_and_looped_rows_keep_them_at_every_width(int degreeX, int degreeY)
    {
        Check<Lanes512>();
        Check<Lanes256>();
        Check<Lanes128>();
        Check<Lanes1>();

        void Check<T>() where T : unmanaged, ILanes<T>
        {
            AssertWithinBounds(degreeX, degreeY, HornerRows.Run<ValueJob, T>, HornerRows.Run<GradientJob, T>);
            AssertWithinBounds(degreeX, degreeY, ValueJob.Run<T, LoopedRow>, GradientJob.Run<T, LoopedRow>);
        }
    }

    [Theory]
    [InlineData(3, 8, 8)]
    [InlineData(4, 12, 12)]
    [InlineData(4, 16, 8)]
    public void Spans_that_do_not_fit_are_refused(int coefficients, int points, int values) => Assert.Throws<ArgumentException>(
        () => Dense.Evaluate(new double[coefficients], 1, 1, 2, new double[points], new double[points], new double[values]));

    private static void AssertWithinBounds(int degreeX, int degreeY, Evaluator values, Evaluator gradients)
    {
        var random = new Random(degreeY);
        int stride = degreeY + 3;
        double[] c = Draw((degreeX + 1) * stride), x = Draw(Points), y = Draw(Points);
        double[] alone = Draw(Points), value = Draw(Points), dx = Draw(Points), dy = Draw(Points);
        values(new Batch(c, degreeX, degreeY, stride, x, y, alone, alone, alone));
        gradients(new Batch(c, degreeX, degreeY, stride, x, y, value, dx, dy));
        Assert.Equal(value, alone);
        for (int k = random.Next(3); k < Points; k += 3)
        {
            AssertDerivative(value[k], k, 0, 0);
            AssertDerivative(dx[k], k, 1, 0);
            AssertDerivative(dy[k], k, 0, 1);
        }

        double[] Draw(int count) => [.. Enumerable.Range(0, count).Select(_ => 2 * random.NextDouble() - 1)];

        void AssertDerivative(double computed, int k, int orderX, int orderY)
        {
            Rational exact = 0;
            double size = 0;
            for (int i = degreeX; i >= orderX; i--)
            {
                Rational row = 0;
                for (int j = degreeY; j >= orderY; j--)
                {
                    int factor = (orderX == 1 ? i : 1) * (orderY == 1 ? j : 1);
                    row = row * Rational.FromDouble(y[k]) + Rational.FromDouble(c[i * stride + j]) * factor;
                    size += Math.Abs(factor * c[i * stride + j] * Math.Pow(x[k], i - orderX) * Math.Pow(y[k], j - orderY));
                }
                exact = exact * Rational.FromDouble(x[k]) + row;
            }
            double error = Math.Abs((exact - Rational.FromDouble(computed)).ToDouble());
            Assert.InRange(error, 0, (2 * (degreeX + degreeY) + 2) * Math.ScaleB(size, -53));
        }
    }
}
