using WebDim.Documents.Figures;
using WebDim.Documents.Sketches;
using WebDim.Documents.Texts;
using WebDim.Domain;
using WebDim.Domain.Drawings;
using WebDim.Domain.Plans;
using WebDim.Domain.Routes;
using WebDim.Domain.Sizes;
using WebDim.Domain.Sketches;

namespace WebDim.Coursework.Kinds.Routes;

/// <summary>A part that has the task's surface, drawn thick with its sizes and roughness. The rest of it is not dimensioned.</summary>
internal static class RouteDrawings
{
    private const string Asked = "asked";
    private const string Datum = "A";

    /// <summary>Null for a problem that lacks a size to draw.</summary>
    public static Figure? Of(RouteProblem problem, Language language)
    {
        var across = problem.Surface == SurfaceForm.Plane ? problem.Distance : problem.Diameter;
        if (problem.Extent.Value() is not (> 0 and var extent) || across.Value() is not (> 0 and var size))
            return null;
        var drawing = problem switch
        {
            { Surface: SurfaceForm.Shaft } => Shaft(problem, extent, size, language),
            { Surface: SurfaceForm.Hole } => Bushing(problem, extent, size, language),
            { Revolution: true } => Hub(problem, extent, size, language),
            _ => Support(problem, extent, size, language),
        };
        return new Figure("surface", new Message("design.route-drawing"), drawing.Scene);
    }

    /// <summary>The journal lies between a keyed end and a collar.</summary>
    private static PartDrawing Shaft(RouteProblem problem, decimal length, decimal diameter, Language language)
    {
        var part = Turned(
            [diameter, length, 0.3m * diameter, 0.8m * diameter], [0.8m * diameter, diameter, 1.35m * diameter, 0.9m * diameter]);
        var journal = part.Diameters[1] with { Name = Asked, Marks = MarksOf(problem) };
        DrawnSize[] sizes = [new(Asked, Asked, null, Fit(problem, diameter, "h")), new("", "1", "2", Size.Exact(length))];
        return Draw(part with { Diameters = part.Diameters.SetItem(1, journal) }, sizes, language);
    }

    private static PartDrawing Bushing(RouteProblem problem, decimal length, decimal diameter, Language language)
    {
        var part = Turned([0.25m * length, 0.75m * length], [(1.5m * diameter) + 30, diameter + 22]);
        var bore =
            new PlanDiameter { Name = Asked, Size = diameter.Print(), From = "0", To = "2", Hole = true, Marks = MarksOf(problem) };
        DrawnSize[] sizes = [new(Asked, Asked, null, Fit(problem, diameter, "H")), new("", "0", "2", Size.Exact(length))];
        return Draw(part with { Diameters = part.Diameters.Add(bore) }, sizes, language);
    }

    /// <summary>The face of a flange, measured from the end of its hub.</summary>
    private static PartDrawing Hub(RouteProblem problem, decimal diameter, decimal distance, Language language)
    {
        var part = Turned([0.7m * distance, 0.3m * distance], [0.6m * diameter, diameter]);
        var bore = new PlanDiameter { Name = "bore", Size = (0.3m * diameter).Print(), From = "0", To = "2", Hole = true };
        part = part with { Diameters = part.Diameters.Add(bore), Faces = part.Faces.SetItem(2, part.Faces[2] with { Marks = MarksOf(problem) }) };
        DrawnSize[] sizes = [new("D1", "D1", null, Size.Exact(diameter)), new("", "0", "2", Distance(problem, distance))];
        return Draw(part, sizes, language, bold: "2");
    }

    /// <summary>The top of a block with a foot on each side, measured from its sole and parallel to it.</summary>
    private static PartDrawing Support(RouteProblem problem, decimal length, decimal height, Language language)
    {
        var foot = Math.Min(0.4m * height, 0.12m * Math.Max(length, height));
        var reach = 0.2m * Math.Max(length, height);
        static Corner At(string x, string y, decimal dx = 0, decimal dy = 0) => new() { X = x, Y = y, Dx = dx, Dy = dy };
        BodyHole Bolt(string side, decimal dx) =>
            new() { Name = $"{side} bolt", At = At(side, "sole", dx, foot), Size = (0.35m * reach).Print(), To = "sole" };
        Corner[] outline =
        [
            At("left", "sole", -reach), At("left", "sole", -reach, foot), At("left", "sole", 0, foot), At("left", Asked), At(
                "right", Asked),
            At("right", "sole", 0, foot), At("right", "sole", reach, foot), At("right", "sole", reach),
        ];
        var body = new Body
        {
            Faces =
            [
                new() { Name = "left" },
                new() { Name = "right", At = length },
                new() { Name = "sole", Along = CoordinateAxis.Y, Marks = new SurfaceMarks { Datum = Datum } },
                new() { Name = Asked, Along = CoordinateAxis.Y, At = height, Marks = MarksOf(problem) },
            ],
            Views = [new BodyView { Contours = [new Contour { Corners = [.. outline] }], Holes = [Bolt("left", -reach / 2), Bolt("right", reach / 2)] }],
        };
        var drawing = BodyDrawing.Draw(body, language, new BodyOptions
        {
            Width = 380,
            Height = 220,
            Names = false,
            HoleSizes = false,
            Bold = new HashSet<string> { Asked },
            Sizes = [new("length", "left", "right", Size.Exact(length)), new("height", "sole", Asked, Distance(problem, height))],
        });
        if (problem.Require.Orientation.Value() is { } parallel)
        {
            new Annotator(drawing.Scene, drawing.Space, language, _ => Ink.Main)
                .Frame(Asked, [.. drawing.Layout.Edges[Asked]], FrameSign.Parallelism, [language.Number(parallel), Datum]);
        }

        return drawing;
    }

    /// <summary>Its faces are 0, 1 and so on from the left, and its steps D0, D1.</summary>
    private static PlanProblem Turned(decimal[] lengths, decimal[] diameters) => new()
    {
        Faces =
        [
            new PlanFace { Name = "0" },
            .. lengths.Select((length, row) => new PlanFace { Name = $"{row + 1}", From = $"{row}", Size = length.Print() }),
        ],
        Diameters = [.. diameters.Select(
            (size, row) => new PlanDiameter { Name = $"D{row}", Size = size.Print(), From = $"{row}", To = $"{row + 1}" })],
    };

    private static PartDrawing Draw(PlanProblem part, DrawnSize[] sizes, Language language, string bold = Asked) => TurnedDrawing.Draw(
        part, language, new TurnedOptions { Width = 420, Height = 220, Names = false, Sizes = sizes, Bold = new HashSet<string> { bold } });

    private static SurfaceMarks MarksOf(RouteProblem problem) =>
        new() { Ra = problem.Require.Ra, Hardness = problem.Material == PartMaterial.HardenedSteel ? "45...50 HRC" : null };

    private static Size Fit(RouteProblem problem, decimal diameter, string letter) =>
        Placing.SizeOf($"{diameter.Print()}{letter}{problem.Require.Grade?.Text}") ?? Size.Exact(diameter);

    private static Size Distance(RouteProblem problem, decimal distance) =>
        Size.FromDeviations(distance, 0, -(problem.Require.Tolerance.Value() ?? 0));
}
