namespace Ssi.Implicit;

/// <summary>The points Center + Radius·u for u in [-1, 1]³.</summary>
internal readonly record struct Cube(Point3 Center, double Radius)
{
    /// <summary>The whole cube, in its own coordinates.</summary>
    public static Box4 Domain => Box4.Domain(3);

    /// <summary>A cube that has a finite box well inside, and not at its centre, where models are symmetric.</summary>
    public static Cube Around(in Box3 box)
    {
        double reach = Math.Max(Math.Max(box.X.Radius, box.Y.Radius), Math.Max(box.Z.Radius, 1e-12 * box.Magnitude + 1e-100));
        return new Cube(box.Mid + reach * new Point3(0.013, -0.029, 0.019), 1.07 * reach);
    }

    public static Box3 ToBox3(in Box4 cell) => new(cell[0], cell[1], cell[2]);

    /// <summary>Encloses the points of a cell.</summary>
    public Box3 ToSpace(in Box3 cell) => Center + Radius * cell;

    public Box3 FromSpace(in Box3 box) => 1 / (Interval)Radius * (box - Center);

    /// <summary>Six functions that are all non-negative exactly on a cell.</summary>
    public SpaceFunction[] Walls(in Box4 cell)
    {
        var walls = new SpaceFunction[6];
        for (int side = 0; side < 6; side++)
        {
            (int axis, bool high) = (side / 2, side % 2 == 1);
            Rational offset = Rational.FromDouble(Radius) * Rational.FromDouble(high ? cell[axis].Hi : cell[axis].Lo);
            Rational level = Rational.FromDouble(Center[axis]) + offset;
            walls[side] = new PolynomialFunction(UniPolynomial.WithRoot(level).ToPolynomial(3, axis) * (high ? -1 : 1));
        }

        return walls;
    }

    /// <summary>Writes a positive multiple of a function on this cube, with values of about 1.</summary>
    public void Expand(SpaceFunction function, SpaceSeries target) => Normalize(function.Expand(Center, Radius, target));

    /// <inheritdoc cref="Expand(SpaceFunction, SpaceSeries)"/>
    public void Expand(RoundedFunction function, SpaceSeries target) => Normalize(function.Expand(Center, Radius, target));

    private static void Normalize(SpaceSeries series) =>
        series.SetCombination(Math.ScaleB(1, -Math.ILogB(series.Range().Magnitude)), series, 0, series);
}
