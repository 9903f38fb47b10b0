using WebDim.Domain;
using WebDim.Domain.Sizes;
using WebDim.Domain.Solutions;

namespace WebDim.Documents.Cad.Step;

/// <summary>Reads the semantic dimensions of AP242, and finds where along a direction each one lies.</summary>
internal sealed class StepDimensions
{
    private readonly StepFile file;
    private readonly Dictionary<long, StepFace> faces;
    private readonly ILookup<long, StepEntity> ranges;
    private readonly ILookup<long, StepEntity> usages;
    private readonly ILookup<long, StepEntity> relations;

    public StepDimensions(StepFile file, StepSolid solid)
    {
        this.file = file;
        faces = solid.Faces.Concat(solid.EdgesAsFaces).DistinctBy(face => face.Number).ToDictionary(face => face.Number);
        ranges = file.All("PLUS_MINUS_TOLERANCE").ToLookup(tolerance => tolerance.Entity(1).Number, tolerance => tolerance.Entity(0));
        usages = file.All(type => type is "GEOMETRIC_ITEM_SPECIFIC_USAGE" or "ITEM_IDENTIFIED_REPRESENTATION_USAGE")
            .ToLookup(usage => usage.Entity(2).Number);
        relations = file.All("SHAPE_ASPECT_RELATIONSHIP").ToLookup(relation => relation.Entity(2).Number);
    }

    /// <summary>How many tolerances of form, orientation and position the file has.</summary>
    public int GeometricCount =>
        file.All(type => type.Length == 0 || (type.EndsWith("_TOLERANCE", StringComparison.Ordinal) && type != "PLUS_MINUS_TOLERANCE"))
            .Count(entity => entity.Parts.Count == 1 || entity.Is("GEOMETRIC_TOLERANCE"));

    /// <param name="findings">Gets a note on each dimension that is no size, or that disagrees with its faces.</param>
    public List<CadDimension> Along(Axis axis, List<Finding> findings)
    {
        var stated = file.All("DIMENSIONAL_CHARACTERISTIC_REPRESENTATION").ToList();
        if (stated.Count > CadLimits.Dimensions)
            throw new CadException(new Message("cad.too-many-dimensions", CadLimits.Dimensions), "too-large");
        List<CadDimension> dimensions = [];
        foreach (var statement in stated)
        {
            var entity = statement.Entity(0);
            var dimension = Placed(Read(entity, [.. statement.Entity(1).Entities(1)]), entity, axis);
            var size = SizeParser.Parse(dimension.Size ?? "");
            if (!size.Success)
                findings.Add(Finding.Note("left-out", new Message("cad.no-size", dimension.Written, dimension.Place)));
            var disagrees = size.Success && dimension.Measured is { } measured && !Agrees(size.Value, measured);
            if (disagrees)
            {
                findings.Add(Finding.Note(
                    "disagrees", new Message("step.disagrees", dimension.Written, dimension.Place, dimension.Measured!)));
            }

            dimensions.Add(dimension with { Size = size.Success ? dimension.Size : null, Ends = disagrees ? null : dimension.Ends });
        }

        return dimensions;
    }

    /// <summary>A model may be drawn to the nominal or to any size within the limits.</summary>
    private static bool Agrees(Size size, decimal measured) =>
        Math.Min(size.Min, size.Nominal) - (3 * StatedSizes.Near) <= measured
            && measured <= Math.Max(size.Max, size.Nominal) + (3 * StatedSizes.Near);

    private static CadSort SortOf(StepEntity entity)
    {
        if (entity.Parts.Any(part => part.Type.StartsWith("ANGULAR_", StringComparison.Ordinal)))
            return CadSort.Angle;
        var name = IsSize(entity) ? entity.Values.OfType<string>().LastOrDefault(text => text.Length > 0) ?? "" : "";
        return name.Contains("diameter", StringComparison.OrdinalIgnoreCase) ? CadSort.Diameter
            : name.Contains("radius", StringComparison.OrdinalIgnoreCase) ? CadSort.Radius
            : CadSort.Length;
    }

    /// <summary>The size of one feature, as opposed to the distance between two.</summary>
    private static bool IsSize(StepEntity entity) => entity.Parts.Any(part => part.Type.Contains("_SIZE", StringComparison.Ordinal));

    private CadDimension Read(StepEntity entity, List<StepEntity> items)
    {
        var sort = SortOf(entity);
        var measures = items.FindAll(item => item.Is("MEASURE_REPRESENTATION_ITEM"));
        var range = ranges[entity.Number].FirstOrDefault();
        decimal InOurUnit(StepEntity measure) =>
            CadLimits.Rounded(StepUnits.Measure(measure).Worth * (sort == CadSort.Angle ? 180 / Math.PI : 1));
        decimal AsWritten(StepEntity measure) => Decimals.FromDouble(Math.Round(StepUnits.Measure(measure).Written, 6)).Trimmed();

        var notes = items.Where(item => item.Is("DESCRIPTIVE_REPRESENTATION_ITEM")).SelectMany(item => item.Values.OfType<string>());
        var size = SizeText(measures, range, InOurUnit);
        var written = sort == CadSort.Angle ? size + "°" : SizeText(measures, range, AsWritten) ?? "";
        var isInch = sort != CadSort.Angle && measures.Count > 0 && AsWritten(measures[0]) * 25.4m is var converted
            && converted != 0 && Math.Abs(converted - InOurUnit(measures[0])) <= StatedSizes.Near;
        var sign = sort switch { CadSort.Diameter => "Ø", CadSort.Radius => "R", _ => "" };
        return new CadDimension(entity.Place, sort, size, sign + written + (isInch ? "″" : ""))
        {
            IsReference = notes.Any(note => note is "theoretical" or "auxiliary"),
        };
    }

    private static string? SizeText(List<StepEntity> measures, StepEntity? range, Func<StepEntity, decimal> value)
    {
        StepEntity? Named(string name) => measures.Find(measure => measure.Values.OfType<string>().Contains(name));
        var lower = Named("lower limit");
        var upper = Named("upper limit");
        var nominal = Named("nominal value") ?? measures.Find(measure => measure != lower && measure != upper);
        if (lower is not null && upper is not null)
        {
            var limits = Size.FromLimits(value(lower), value(upper), nominal is null ? 0 : value(nominal));
            return SizePrinter.Print(limits, nominal is null ? SizeForm.Limits : SizeForm.Deviations);
        }

        // A size that is only a greatest or a least one would be misread as a nominal.
        var qualifiers = nominal?.Referred.Where(entity => entity.Is("TYPE_QUALIFIER")).Select(qualifier => qualifier.Text(0)) ?? [];
        if (nominal is null || qualifiers.Any(qualifier => qualifier is "maximum" or "minimum"))
            return null;
        return range?.Type switch
        {
            "TOLERANCE_VALUE" => SizePrinter.Print(Size.FromDeviations(value(nominal), value(range.Entity(0)), value(range.Entity(1)))),
            "LIMITS_AND_FITS" =>
                value(nominal).Print() + range.Text(0).Trim() + range.Text(2).Replace("IT", "", StringComparison.Ordinal).Trim(),
            _ => value(nominal).Print(),
        };
    }

    private CadDimension Placed(CadDimension dimension, StepEntity entity, Axis axis)
    {
        var features = entity.Referred.Prepend(entity).Distinct().Select(FacesOf).Where(feature => feature.Count > 0).ToList();
        var all = features.SelectMany(feature => feature).Distinct().ToList();
        if (dimension.Sort == CadSort.Diameter && all.Count > 0 && all.TrueForAll(face => face.Form == SurfaceForm.Cylinder))
        {
            var places = all.SelectMany(face => face.Points).Select(axis.PlaceOf).ToList();
            var isOneSize = all.Max(face => face.Radius) - all.Min(face => face.Radius) < (double)StatedSizes.Near;
            var isOnAxis = all.TrueForAll(face => face.IsTurnedAbout(axis));

            // The middle of the stretch, since its ends also touch the neighbours.
            var middle = CadLimits.Rounded((places.Min() + places.Max()) / 2);
            return dimension with { Measured = isOneSize ? CadLimits.Rounded(2 * all[0].Radius) : null, Ends = isOneSize && isOnAxis ? (middle, middle) : null };
        }

        var levels = all.Select(face => StepLevels.LevelOf(face, axis.Direction)).Distinct().Take(3).ToList();
        var joinsTwo = dimension.Sort == CadSort.Length && (IsSize(entity) || features.Count == 2);
        if (!joinsTwo || levels is not [{ } from, { } to])
            return dimension;

        // Two holes or edges lie apart along other directions too, so only the size can tell which way it was measured.
        var distance = Math.Abs(to - from);
        var isBetweenPlanes = all.TrueForAll(face => face.Form == SurfaceForm.Plane);
        var isThisWay =
            isBetweenPlanes || (SizeParser.Parse(dimension.Size ?? "") is { Success: true } size && Agrees(size.Value, distance));
        return isThisWay ? dimension with { Measured = distance, Ends = (from, to) } : dimension;
    }

    /// <summary>The faces of a feature, or of the features that it is made of.</summary>
    private List<StepFace> FacesOf(StepEntity feature)
    {
        IEnumerable<StepFace> Own(StepEntity aspect) => usages[aspect.Number]
            .SelectMany(usage => usage.Entities(4))
            .Select(item => faces.GetValueOrDefault(item.Number))
            .OfType<StepFace>();

        var own = Own(feature).ToList();
        return own.Count > 0 ? own : [.. relations[feature.Number].Select(relation => relation.Entity(3)).SelectMany(Own)];
    }
}
