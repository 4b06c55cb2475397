namespace Ssi.Output;

/// <summary>
/// Small, repeatable moves that part points or segments which doubles cannot tell apart. Error bounds count them.
/// </summary>
internal static class Nudge
{
    public const int Attempts = 8;

    /// <summary>No offset is longer than this share of the tolerance.</summary>
    public const double ToleranceShare = 1.0 / 16;

    public static Point3 Offset(long seed, double tolerance)
    {
        // SplitMix64's mixing function, cut into three coordinates in [-1/2, 1/2).
        ulong bits = (ulong)(seed + 1) * 0x9E3779B97F4A7C15;
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return ToleranceShare * tolerance * new Point3(Part(bits), Part(bits >> 21), Part(bits >> 42));

        static double Part(ulong bits) => (bits & 0x1FFFFF) / (double)0x200000 - 0.5;
    }
}
