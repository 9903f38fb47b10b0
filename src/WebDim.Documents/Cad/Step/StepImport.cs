using WebDim.Documents.Cad.Turning;
using WebDim.Domain;
using WebDim.Domain.Drawings;
using WebDim.Domain.Solutions;

namespace WebDim.Documents.Cad.Step;

/// <summary>The part in a STEP file: a turned one if it can be turned, and otherwise its faces along a direction.</summary>
internal static class StepImport
{
    public static CadReading Read(byte[] bytes, CadChoices choices)
    {
        var file = new StepFile(bytes);
        var solid = new StepSolid(file);
        var stated = new StepDimensions(file, solid);
        List<Finding> findings = [];
        void LeftOut(int count, string what)
        {
            if (count > 0)
                findings.Add(Finding.Note("left-out", new Message(what, count)));
        }

        LeftOut(solid.OtherSolids, "step.other-solids");
        LeftOut(solid.HasVoids ? 1 : 0, "step.voids");
        LeftOut(stated.GeometricCount, "step.geometric");
        if (choices.Along is null && StepRevolution.Of(solid) is { } turned)
        {
            LeftOut(turned.Unturned, "step.unturned");
            LeftOut(turned.Curves, "cad.curves");
            var onAxis = stated.Along(turned.Axis, findings);
            return new CadReading(TurnedImport.Of(turned.Outline, onAxis, findings), onAxis, findings);
        }

        var directions = choices.Along is { } chosen ? [chosen] : Enum.GetValues<CoordinateAxis>();
        var levels = directions.Select(direction => new StepLevels(solid, direction)).MaxBy(levels => levels.FaceCount)!;
        var dimensions = stated.Along(new Axis(default, levels.Direction), findings);
        Problem? part = choices.Along is null ? levels.Plan(dimensions, findings) : levels.Process(dimensions, findings);
        if (part is null)
            findings.Add(Finding.Note("no-part", new Message("step.no-faces")));
        return new CadReading(part, dimensions, findings);
    }
}
