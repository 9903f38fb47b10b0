using WebDim.Domain;
using WebDim.Domain.Plans;
using WebDim.Domain.Sizes;
using WebDim.Domain.Sketches;
using WebDim.Domain.Solutions;
using WebDim.Domain.Standards;

namespace WebDim.Documents.Cad.Turning;

/// <summary>Makes the plan of a turned part from its outline and its file's dimensions. The plan asks for a route from a bar.</summary>
internal sealed class TurnedImport
{
    /// <summary>Stands for the diameter of a cone's tip, in millimetres: a plan has no diameter of 0.</summary>
    private const decimal Tip = 0.01m;

    private readonly EdgeFeatures features;
    private readonly StatedSizes stated;
    private readonly List<decimal> faces;
    private readonly List<ScrewThread> threads = [];

    private TurnedImport(TurnedOutline outline, IEnumerable<CadDimension> dimensions)
    {
        features = new EdgeFeatures(outline);
        stated = new StatedSizes(dimensions);
        faces = [.. features.Steps.SelectMany(step => new[] { step.Left, step.Right }).Distinct().Order()];
    }

    /// <param name="outline">An unbroken one.</param>
    /// <param name="findings">Gets what was assumed and what was left out.</param>
    public static PlanProblem Of(TurnedOutline outline, IEnumerable<CadDimension> dimensions, List<Finding> findings)
    {
        var import = new TurnedImport(outline, dimensions);
        var plan = import.Plan();
        if (outline.HiddenCount > 0)
            findings.Add(Finding.Note("left-out", new Message("cad.hidden", outline.HiddenCount)));
        if (import.features.DrillPoints > 0)
            findings.Add(Finding.Note("left-out", new Message("cad.drill-points", import.features.DrillPoints)));
        findings.AddRange(import.stated.LeftOut());
        findings.Add(Finding.Note("assumed", new Message("cad.assumed-turned")));
        return plan;
    }

    /// <summary>The part with these lengths between its faces.</summary>
    public static PlanProblem WithLengths(PlanProblem part, IEnumerable<FaceLength> lengths) => PartLengths.With(
        part,
        lengths.Select(length => new PlanLength
        {
            From = part.Faces[length.From].Name,
            To = part.Faces[length.To].Name,
            Size = length.IsSpare ? null : length.Size,
            Reference = length.IsSpare,
        }));

    private PlanProblem Plan()
    {
        var part = new PlanProblem
        {
            GeneralTolerance = GeneralTolerance.Medium,
            Faces = [.. faces.Select(place => new PlanFace { Name = FaceAt(place) })],
            Diameters = [.. features.Steps.Select(Diameter)],
            Chamfers = [.. features.Chamfers.Select(Chamfer)],
            CentreHoles = [.. features.CentreHoles.Select(CentreHole)],
            Blank = new PlanBlank { Kind = BlankKind.Bar },
            ProposeRoute = true,
        };
        return WithLengths(part with { Threads = [.. threads] }, stated.TakeLengths(faces, DatumOf));
    }

    private string FaceAt(decimal place) => $"F{faces.IndexOf(place) + 1}";

    private PlanDiameter Diameter(OutlinePiece step, int row)
    {
        // A cone's size is that of its wide end.
        var startsLeft = step.IsCylinder || step.LeftRadius > step.RightRadius;
        var wide = 2 * (startsLeft ? step.LeftRadius : step.RightRadius);
        var narrow = 2 * (startsLeft ? step.RightRadius : step.LeftRadius);
        var dimension = stated.TakeDiameter(wide, step.Left, step.Right);
        if (dimension?.Thread is { } designation)
            threads.Add(new ScrewThread { Name = $"T{threads.Count + 1}", On = $"D{row + 1}", Designation = designation });
        return new PlanDiameter
        {
            Name = $"D{row + 1}",
            Size = dimension?.Size ?? wide.Print(),
            From = FaceAt(startsLeft ? step.Left : step.Right),
            To = FaceAt(startsLeft ? step.Right : step.Left),
            EndSize = step.IsCylinder ? null : (Numeral)Math.Max(narrow, Tip),
            Hole = step.IsHole,
        };
    }

    private Chamfer Chamfer(FoundChamfer found, int row)
    {
        var cone = found.Cone;
        var carrier = features.Steps.Index()
            .First(step => step.Item.IsHole == cone.IsHole && step.Item.Left <= cone.Left && cone.Right <= step.Item.Right);
        return new Chamfer
        {
            Name = $"C{row + 1}",
            On = $"D{carrier.Index + 1}",
            Face = FaceAt(found.Face),
            Size = stated.TakeLength(cone.Left, cone.Right) ?? cone.Length.Print(),
            Angle = cone.Angle == 45 ? null : (Numeral)cone.Angle,
        };
    }

    private CentreHole CentreHole(FoundCentreHole found, int row) =>
        new() { Name = $"H{row + 1}", Face = FaceAt(found.Face), Diameter = found.Pilot, Form = found.Form };

    /// <summary>A face is measured from the end that it is turned from.</summary>
    private int DatumOf(int row)
    {
        var last = faces.Count - 1;
        decimal Metal(decimal place) => features.Steps
            .Where(step => step.Left < place && place < step.Right)
            .Sum(step => (step.IsHole ? -1 : 1) * step.RadiusAt(place));

        var looksRight = row < last && Metal((faces[row] + faces[row + 1]) / 2) < Metal((faces[row - 1] + faces[row]) / 2);
        return looksRight ? last : 0;
    }
}
