namespace Ssi;

/// <summary>A parameter of a parametric surface: its name in the formulas, and its domain.</summary>
public sealed class Parameter
{
    private Parameter(string name, (Rational Low, Rational High)? range)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        (Name, Extent) = (name, range);
    }

    internal string Name { get; }

    /// <summary>Null for a closed parameter.</summary>
    internal (Rational Low, Rational High)? Extent { get; }

    /// <summary>A parameter that runs from <paramref name="low"/> to <paramref name="high"/>, both included.</summary>
    /// <exception cref="ArgumentException">The range is reversed, empty or not finite.</exception>
    public static Parameter Range(string name, Number low, Number high)
    {
        Require.Finite(low, "The low end of a domain");
        Require.Finite(high, "The high end of a domain");
        return low.Exact < high.Exact
            ? new Parameter(name, (low.Exact, high.Exact))
            : throw new ArgumentException($"The domain of '{name}' is reversed or empty: low must be below high.");
    }

    /// <summary>
    /// A parameter that takes every real value and infinity: the full turn of <c>((1-u^2)/(1+u^2), 2*u/(1+u^2))</c>.
    /// </summary>
    public static Parameter Closed(string name) => new(name, null);
}
