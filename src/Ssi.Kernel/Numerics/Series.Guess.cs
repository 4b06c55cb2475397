namespace Ssi.Numerics;

/// <summary>Another way to evaluate a series, with no bound on its error.</summary>
internal interface IGradientGuess
{
    void Guess(ReadOnlySpan<double> x, ReadOnlySpan<double> y, Span<double> value, Span<double> dx, Span<double> dy);
}

internal sealed partial class Series
{
    /// <summary>The generated evaluator of this polynomial, if it was declared. <see cref="Clear"/> forgets it.</summary>
    public IGradientGuess? Shortcut { get; set; }

    /// <summary>The value and gradient for a step of Newton's method. No proof may rest on them.</summary>
    public void Guess(ReadOnlySpan<double> x, ReadOnlySpan<double> y, Span<double> value, Span<double> dx, Span<double> dy)
    {
        if (Shortcut is null)
            Evaluate(x, y, value, dx, dy);
        else
            Shortcut.Guess(x, y, value, dx, dy);
    }
}
