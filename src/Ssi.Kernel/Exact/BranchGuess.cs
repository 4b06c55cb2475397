namespace Ssi.Exact;

/// <summary>Guesses a model y = h(x) of a branch. Nothing here proves anything.</summary>
internal static class BranchGuess
{
    /// <summary>Among branches too close to tell apart, Newton's method only halves its error at each step.</summary>
    private const int NewtonSteps = 40;

    /// <summary>Newton's method stops after a step of this share of the length, which leaves about its square.</summary>
    private const double Accuracy = 1e-10;

    /// <summary>How many earlier nodes predict the next.</summary>
    private const int History = 6;

    /// <summary>
    /// Follows f = 0 from a point of it, node by node. Each prediction must be nearer to this branch than to another.
    /// </summary>
    public static Model Follow(LocalPolynomial f, double from, double start, double to)
    {
        Span<double> xs = stackalloc double[Chebyshev.Order + 1], ys = stackalloc double[Chebyshev.Order + 1];
        (xs[0], ys[0]) = (from, start);
        (_, double dx, double dy, _) = f.At(from, start);
        for (int k = 1; k <= Chebyshev.Order; k++)
        {
            int first = Math.Max(k - History, 0);
            xs[k] = Node(from, to, k - 1);
            double predicted = k == 1 ? start - dx / dy * (xs[1] - from) : Extrapolate(xs[first..k], ys[first..k], xs[k]);
            ys[k] = Newton(f, xs[k], predicted, Accuracy * Math.Abs(to - from));
        }

        return Fit(ys[1..]);
    }

    /// <summary>Interpolates values that are found another way.</summary>
    public static Model Through(double from, double to, Func<double, double> branch) =>
        Fit([.. Enumerable.Range(0, Chebyshev.Order).Select(k => branch(Node(from, to, k)))]);

    /// <summary>About how far a model is from what it interpolates; NaN if the guess went astray.</summary>
    public static double Tail(in Model model) => Math.Abs(model[Chebyshev.Order - 1]) + Math.Abs(model[Chebyshev.Order - 2]);

    /// <summary>The derivative of a model where its parameter is 1.</summary>
    public static double EndSlope(in Model model)
    {
        double slope = 0;
        for (int k = 1; k < Chebyshev.Order; k++)
            slope += k * k * model[k];
        return slope;
    }

    private static double Node(double from, double to, int k) => to + (from - to) * (0.5 - 0.5 * Chebyshev.FitNodes[k]);

    private static Model Fit(ReadOnlySpan<double> values)
    {
        Model model = default;
        Chebyshev.Fit(values, model);
        return model;
    }

    private static double Newton(LocalPolynomial f, double x, double y, double accuracy)
    {
        for (int i = 0; i < NewtonSteps && double.IsFinite(y); i++)
        {
            (double value, _, double dy, double size) = f.At(x, y);
            if (Math.Abs(value) <= 2 * Rounding.Unit * size)
                break;
            y -= value / dy;
            if (Math.Abs(value) < accuracy * Math.Abs(dy))
                break;
        }

        return y;
    }

    /// <summary>Neville's scheme.</summary>
    private static double Extrapolate(ReadOnlySpan<double> xs, ReadOnlySpan<double> ys, double x)
    {
        Span<double> values = stackalloc double[History];
        ys.CopyTo(values);
        for (int span = 1; span < xs.Length; span++)
        {
            for (int i = 0; i + span < xs.Length; i++)
                values[i] = values[i + 1] + (values[i + 1] - values[i]) * (x - xs[i + span]) / (xs[i + span] - xs[i]);
        }

        return values[0];
    }
}
