using System.Buffers.Binary;
using System.IO.Compression;
using System.Numerics;

namespace Ssi.Formats.Pictures;

/// <summary>Encodes an RGB image as PNG.</summary>
internal static class Png
{
    public static byte[] Encode(int width, int height, Func<int, int, Vector3> colourAt)
    {
        const byte differenceToLeft = 1;
        using var pixels = new MemoryStream();
        using (var deflate = new ZLibStream(pixels, CompressionLevel.Optimal, leaveOpen: true))
        {
            byte[] row = new byte[1 + 3 * width];
            row[0] = differenceToLeft;
            for (int y = 0; y < height; y++)
            {
                Vector3 left = default;
                for (int x = 0; x < width; x++)
                {
                    var colour = Vector3.Round(255 * Vector3.Clamp(colourAt(x, y), Vector3.Zero, Vector3.One));
                    for (int channel = 0; channel < 3; channel++)
                        row[1 + 3 * x + channel] = unchecked((byte)(int)(colour[channel] - left[channel]));
                    left = colour;
                }

                deflate.Write(row);
            }
        }

        return
        [
            0x89, .. "PNG\r\n\x1A\n"u8,
            .. Chunk([.. "IHDR"u8, .. BigEndian((uint)width), .. BigEndian((uint)height), 8, 2, 0, 0, 0]),
            .. Chunk([.. "IDAT"u8, .. pixels.ToArray()]),
            .. Chunk([.. "IEND"u8]),
        ];
    }

    private static byte[] Chunk(byte[] typeAndData)
    {
        uint crc = uint.MaxValue;
        foreach (byte value in typeAndData)
        {
            crc ^= value;
            for (int bit = 0; bit < 8; bit++)
                crc = crc >> 1 ^ (crc & 1) * 0xEDB88320;
        }

        return [.. BigEndian((uint)typeAndData.Length - 4), .. typeAndData, .. BigEndian(~crc)];
    }

    private static byte[] BigEndian(uint value)
    {
        byte[] bytes = new byte[4];
        BinaryPrimitives.WriteUInt32BigEndian(bytes, value);
        return bytes;
    }
}
