using System.Globalization;
using FsCheck.Xunit;

namespace Ssi.Testing;

/// <summary>
/// A property that repeats from run to run. <c>SSI_LONG=100</c> multiplies the number of cases by 100, and
/// <c>SSI_SEED</c> picks another sequence.
/// </summary>
[AttributeUsage(AttributeTargets.Method)]
public sealed class SeededPropertyAttribute : PropertyAttribute
{
    public SeededPropertyAttribute(int cases = 100)
    {
        Cases = cases;
        MaxTest = cases * Setting("SSI_LONG");
        Replay = string.Create(CultureInfo.InvariantCulture, $"({Seed},11400714819323198485)");
        QuietOnSuccess = true;
    }

    public int Cases { get; }

    public int Seed { get; } = Setting("SSI_SEED");

    private static int Setting(string name) =>
        int.TryParse(Environment.GetEnvironmentVariable(name), CultureInfo.InvariantCulture, out int value) ? value : 1;
}
