using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Ssi.Numerics;

/// <summary>A loop over lanes of doubles. It is a struct, so each width gets its own compiled body.</summary>
internal interface ILaneLoop
{
    void Run<T>() where T : unmanaged, ILanes<T>;
}

/// <summary>Runs lane loops at the widest width the processor has.</summary>
internal static class Wide
{
    /// <summary>Rows are padded to a multiple of this, so that no loop has a tail at any width.</summary>
    public const int Block = 8;

    public static int Pad(int count) => (count + Block - 1) & -Block;

    /// <summary>The number of each lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Index<T>() where T : unmanaged, ILanes<T> => T.Load(in First([0, 1, 2, 3, 4, 5, 6, 7], Block), 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Run<TLoop>(ref TLoop loop) where TLoop : struct, ILaneLoop, allows ref struct
    {
        if (Vector512.IsHardwareAccelerated)
            loop.Run<Lanes512>();
        else if (Vector256.IsHardwareAccelerated)
            loop.Run<Lanes256>();
        else if (Vector128.IsHardwareAccelerated)
            loop.Run<Lanes128>();
        else
            loop.Run<Lanes1>();
    }

    /// <summary>The first of at least <paramref name="count"/> entries: one bounds check for a whole loop.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref double First(ReadOnlySpan<double> values, int count) => ref MemoryMarshal.GetReference(values[..count]);
}
