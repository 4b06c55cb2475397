namespace Ssi.Formats;

/// <summary>What the numbers of a model mean. A file declares its units; nothing is converted.</summary>
public enum Units
{
    /// <summary>G21.</summary>
    Millimeters,

    /// <summary>G20.</summary>
    Inches,
}
