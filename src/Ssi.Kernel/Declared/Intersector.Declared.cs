using Ssi.CompilerServices;
using Ssi.Declared;

namespace Ssi;

public sealed partial class Intersector
{
    private readonly Dictionary<Type, object> _declared = [];

    /// <summary>
    /// Intersects a declared pair through its generated code. Warm calls on transversal input allocate nothing, whatever the
    /// run-time parameters. Surface A is the implicit one, or else the one declared first.
    /// </summary>
    /// <exception cref="ArgumentException">
    /// An option is invalid, a run-time parameter is not finite, or the parameters leave an equation without x, y and z.
    /// </exception>
    /// <exception cref="InvalidOperationException">The pair has run-time parameters, but is a default value.</exception>
    public Intersection Intersect<TPair>(
        in TPair pair, in IntersectionOptions options = default, CancellationToken cancellationToken = default)
        where TPair : unmanaged, ISurfacePair
    {
        if (!_declared.TryGetValue(typeof(TPair), out object? moving))
            _declared[typeof(TPair)] = moving = new MovingSurface<TPair>();
        PairDefinition definition = TPair.Definition;
        Surface other = ((MovingSurface<TPair>)moving).MoveTo(pair);
        return definition.ChartComesFirst
            ? Intersect(definition.Chart, other, options, cancellationToken)
            : Intersect(other, definition.Chart, options, cancellationToken);
    }
}
