namespace Ssi.Algebra;

/// <summary>
/// Points modulo a prime for all variables but the main one: consecutive residues along each axis. Evaluation turns a
/// <see cref="CoefficientArray"/> into one polynomial in the main variable for each point, and interpolation turns them back.
/// </summary>
/// <param name="field">The arithmetic.</param>
/// <param name="counts">The number of points along axes 1, 2, ….</param>
internal readonly struct Grid(PrimeField field, int[] counts)
{
    public int PointCount { get; } = CoefficientArray.Size(counts);

    /// <summary>The coefficients of the main variable at the first point, then at the second, and so on.</summary>
    public ulong[] Evaluate(CoefficientArray p)
    {
        ulong[] values = p.Reduce(field);
        for (int axis = 0, stride = p.Shape[0]; axis < counts.Length; stride *= counts[axis++])
            values = EvaluateAxis(values, axis, stride, p.Shape[axis + 1]);
        return values;
    }

    /// <summary>Replaces <paramref name="length"/> values for each point by the coefficients that take those values.</summary>
    public void Interpolate(ulong[] values, int length)
    {
        for (int axis = 0, stride = length; axis < counts.Length; stride *= counts[axis++])
        {
            ulong[] inverseFactorials = new ulong[counts[axis]];
            for (int k = 0; k < inverseFactorials.Length; k++)
                inverseFactorials[k] = k == 0 ? field.One : field.Multiply(inverseFactorials[k - 1], field.From(k));
            field.InvertAll(inverseFactorials);
            for (int start = 0; start < values.Length; start += stride * counts[axis])
                InterpolateBlock(values, start, axis, stride, inverseFactorials);
        }
    }

    /// <summary>The origin differs from prime to prime and looks random, so no input is unlucky on every grid.</summary>
    private ulong Point(int axis, int index)
    {
        ulong hash = (field.Prime + (ulong)axis) * 0x9E37_79B9_7F4A_7C15;
        return field.From((long)((hash ^ hash >> 31) * 0xBF58_476D_1CE4_E5B9 >> 2) + index);
    }

    private ulong[] EvaluateAxis(ulong[] coefficients, int axis, int stride, int length)
    {
        PrimeField f = field;
        int blocks = coefficients.Length / (stride * length), count = counts[axis];
        var values = new ulong[CoefficientArray.Size([stride, count, blocks])];
        for (int line = 0; line < blocks * count; line++)
        {
            Budget.Charge(2L * stride * length);
            ulong x = Point(axis, line % count);
            int target = line * stride, source = line / count * length * stride;
            for (int k = length - 1; k >= 0; k--)
            {
                for (int i = 0; i < stride; i++)
                    values[target + i] = f.Add(f.Multiply(values[target + i], x), coefficients[source + k * stride + i]);
            }
        }
        return values;
    }

    /// <summary>Newton's forward differences, and then Horner's rule on his form.</summary>
    private void InterpolateBlock(ulong[] values, int start, int axis, int stride, ulong[] inverseFactorials)
    {
        PrimeField f = field;
        int count = counts[axis], end = start + count * stride;
        for (int k = 1; k < count; k++)
        {
            int first = start + k * stride;
            Budget.Charge(end - first);
            for (int i = end - 1; i >= first; i--)
                values[i] = f.Subtract(values[i], values[i - stride]);
            for (int i = first - stride; i < first; i++)
                values[i] = f.Multiply(values[i], inverseFactorials[k - 1]);
        }
        for (int i = end - stride; i < end; i++)
            values[i] = f.Multiply(values[i], inverseFactorials[count - 1]);
        for (int k = count - 2; k >= 0; k--)
        {
            Budget.Charge(2L * (count - k) * stride);
            ulong x = Point(axis, k);
            for (int i = start + k * stride; i < end - stride; i++)
                values[i] = f.Subtract(values[i], f.Multiply(x, values[i + stride]));
        }
    }
}
