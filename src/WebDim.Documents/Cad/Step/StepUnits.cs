using WebDim.Domain;

namespace WebDim.Documents.Cad.Step;

/// <summary>The units of a model's bare numbers.</summary>
/// <param name="Millimetres">In one of its lengths.</param>
/// <param name="Radians">In one of its angles.</param>
internal sealed record StepUnits(double Millimetres, double Radians)
{
    private static readonly Dictionary<string, double> Prefixes =
        new() { [""] = 1, ["MICRO"] = 1e-6, ["MILLI"] = 1e-3, ["CENTI"] = 1e-2, ["DECI"] = 1e-1 };

    /// <param name="context">The context of the representation that holds the solid.</param>
    public static StepUnits Of(StepEntity? context)
    {
        var units = context?.Referred.ToList() ?? [];
        var length = units.Find(unit => unit.Is("LENGTH_UNIT")) ?? throw new CadException(new Message("step.no-unit"));
        return new StepUnits(Worth(length), units.Find(unit => unit.Is("PLANE_ANGLE_UNIT")) is { } angle ? Worth(angle) : 1);
    }

    /// <summary>A value with a unit, as it is written and in millimetres or radians.</summary>
    public static (double Written, double Worth) Measure(StepEntity entity, int depth = 0)
    {
        var measure = entity.As("MEASURE_WITH_UNIT");

        // As a simple entity, an item of a representation has its name first.
        var first = measure.Type == "MEASURE_REPRESENTATION_ITEM" ? 1 : 0;
        var written = measure.Real(first);
        var worth = written * Worth(measure.Entity(first + 1), depth + 1);
        return Math.Abs(written) <= CadLimits.Reach && Math.Abs(worth) <= CadLimits.Reach ? (written, worth) : throw entity.Damaged();
    }

    /// <summary>The millimetres or the radians in a unit.</summary>
    private static double Worth(StepEntity unit, int depth = 0)
    {
        if (depth > CadLimits.Nesting)
            throw unit.Damaged();
        if (unit.Is("CONVERSION_BASED_UNIT"))
        {
            return Measure(unit.As("CONVERSION_BASED_UNIT").Referred.LastOrDefault() ?? throw unit.Damaged(), depth)
                .Worth is > 0 and var worth ? worth : throw unit.Damaged();
        }

        var words = unit.As("SI_UNIT").Values.OfType<StepWord>().Select(word => word.Text).ToList();
        var isKnown = Prefixes.TryGetValue(words.Count > 1 ? words[0] : "", out var prefix) && words is [.., "METRE" or "RADIAN"];
        return isKnown ? prefix * (words[^1] == "METRE" ? 1000 : 1) : throw unit.Damaged();
    }
}
