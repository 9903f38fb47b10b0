using WebDim.Documents.Cad;
using WebDim.Documents.Importing;
using WebDim.Documents.Json;
using WebDim.Documents.Texts;
using WebDim.Domain.Drawings;
using WebDim.Domain.Plans;
using WebDim.Domain.Processes;
using WebDim.Domain.Sketches;
using WebDim.Domain.Solutions;
using WebDim.Testing;

namespace WebDim.Documents.Tests.Cad;

public sealed class StepTests
{
    /// <summary>Ø30 × 40 with a chamfer of 2, Ø48 × 50, and Ø35 × 90.</summary>
    private static readonly (double, double)[] Shaft =
        [(0, 0), (0, 13), (2, 15), (40, 15), (40, 24), (90, 24), (90, 17.5), (180, 17.5), (180, 0)];

    [Theory]
    [InlineData(false, 0)]
    [InlineData(true, 0)]
    [InlineData(false, 0.7)]
    public void A_shaft_gives_its_steps_and_its_chamfer_and_goes_on_to_a_route(bool inch, double tilt)
    {
        var model = new StepModel(inch, tilt);
        model.Turn(Shaft);

        var reading = ProblemFile.Read("shaft.bin", model.File());

        var plan = Assert.IsType<PlanProblem>(reading.Problem);
        Assert.Equal(["30 F1 F2", "48 F2 F3", "35 F3 F4"], Steps(plan));
        Assert.Equal([0, 40, 90, 180], PartLengths.Places(plan));
        Assert.Equal(("D1", "F1", "2"), plan.Chamfers.Select(chamfer => (chamfer.On, chamfer.Face!, chamfer.Size)).Single());
        var solution = reading.Solve();
        Assert.Equal(Status.Ok, solution.Status);
        Assert.Contains("operations", solution.Values.Keys);
    }

    [Fact]
    public void A_bushing_gives_its_cone_its_stepped_bore_and_the_bores_chamfer()
    {
        var model = new StepModel();
        model.Turn((0, 11), (0, 30), (20, 30), (60, 20), (60, 15), (45, 15), (45, 10), (1, 10));

        var plan = PlanOf(model);

        Assert.Equal(["60 F1 F2", "60 F2 F4 to 40", "20 F1 F3 hole", "30 F3 F4 hole"], Steps(plan));
        Assert.Equal([0, 20, 45, 60], PartLengths.Places(plan));
        Assert.Equal(("D3", "F1", "1"), plan.Chamfers.Select(chamfer => (chamfer.On, chamfer.Face!, chamfer.Size)).Single());
    }

    [Fact]
    public void A_centre_hole_is_a_feature_and_a_drills_point_is_named_as_left_out()
    {
        var model = new StepModel();
        model.Turn((0, 4.25), (0, 20), (100, 20), (100, 5), (80, 5), (77, 0), (10.2, 0), (9, 2), (3.897, 2));

        var reading = CadFile.Read("shaft.step", model.File());

        var plan = (PlanProblem)reading.Part!;
        Assert.Equal(["40 F1 F3", "10 F2 F3 hole"], Steps(plan));
        Assert.Equal(("F1", "4"), plan.CentreHoles.Select(hole => (hole.Face, hole.Diameter!.Text)).Single());
        Assert.Contains("Blind holes that end in a drill's point, and are taken as flat-bottomed: 1.", Notes(reading));
    }

    [Fact]
    public void The_walls_of_a_recess_in_a_face_are_neither_the_outside_nor_the_bore()
    {
        var model = new StepModel();
        model.Turn((0, 10), (0, 20), (5, 20), (5, 40), (0, 40), (0, 50), (30, 50), (30, 10));

        var reading = CadFile.Read("disc.step", model.File());

        Assert.Equal(["100 F1 F2", "20 F1 F2 hole"], Steps((PlanProblem)reading.Part!));
        Assert.Contains(Notes(reading), note => note.EndsWith("recess in a face, are left out: 2.", StringComparison.Ordinal));
    }

    [Fact]
    public void Sizes_and_deviations_come_along_where_they_bind_and_the_rest_are_named()
    {
        var model = new StepModel();
        var faces = model.Turn(Shaft);
        model.Diameter(faces[2]!, 30, model.Fit("k", 6));
        model.Diameter(faces[4]!, 50, model.Deviations(-0.1, 0));
        model.Distance(faces[3]!, faces[5]!, 50, model.Deviations(0, 0.25));
        model.Distance(faces[2]!, faces[6]!, 12);

        var reading = CadFile.Read("shaft.step", model.File());

        var plan = (PlanProblem)reading.Part!;
        Assert.Equal(["30k6 F1 F2", "48 F2 F3", "35 F3 F4"], Steps(plan));
        Assert.Contains(PartLengths.Of(plan),
            length => length.Size == "50+0.25" && new[] { length.From, length.To }.Order().SequenceEqual(["F2", "F3"]));
        Assert.Equal(["30k6", "50-0.1", "50+0.25", "12"], reading.Dimensions.Select(dimension => dimension.Size));
        Assert.Contains(Notes(reading),
            note => note.Contains("Ø50-0.1", StringComparison.Ordinal) && note.Contains("measure 48 mm", StringComparison.Ordinal));
        Assert.Contains(Notes(reading), note => note.StartsWith(
            "These dimensions belong to none", StringComparison.Ordinal) && note.Contains(" 12 (#", StringComparison.Ordinal));
    }

    [Fact]
    public void A_size_in_inches_is_given_in_millimetres_and_as_written()
    {
        var model = new StepModel(inch: true);
        model.Diameter(model.Turn((0, 0), (0, 127), (50.8, 127), (50.8, 0))[1]!, 254, model.Deviations(-0.0254, 0.0254));

        var dimension = CadFile.Read("disc.stp", model.File()).Dimensions.Single();

        Assert.Equal(("254±0.0254", "Ø10±0.001″"), (dimension.Size, dimension.Written));
    }

    [Fact]
    public void Another_body_gives_its_faces_and_hole_axes_along_the_chosen_direction()
    {
        var model = new StepModel();
        var faces = model.Plate(120, 60, 20, (30, 30, 16), (85, 20, 10));
        model.Distance(faces[2], faces[3], 55, model.Deviations(-0.05, 0.05));

        var along = (ProcessProblem)CadFile.Read("plate.step", model.File(), new CadChoices(CoordinateAxis.X)).Part!;
        var flat = CadFile.Read("plate.step", model.File());

        Assert.Equal(["1", "02", "03", "4"], along.Surfaces);
        Assert.Equal(["02", "03"], along.Part!.Axes);
        Assert.Equal(["02 03 55±0.05", "1 03 85", "1 4 120"], along.Design.Select(size => $"{size.From} {size.To} {size.Size}"));
        Assert.Equal(4, along.Picture!.Marks.Count);
        Assert.Empty(DocumentReader.Read(DocumentWriter.Write(along)).Faults);
        Assert.Equal([0, 120], PartLengths.Places((PlanProblem)flat.Part!));
        Assert.Contains(Notes(flat), note => note.Contains("30, 85 mm", StringComparison.Ordinal));
    }

    [Fact]
    public void Any_stepped_part_is_read_back_to_the_sizes_that_were_put_in()
    {
        foreach (var seed in Enumerable.Range(1, 60))
        {
            var random = new Random(seed);
            var diameters = Enumerable.Range(20, 80).OrderBy(_ => random.Next()).Take(random.Next(1, 8)).ToList();
            List<decimal> places = [0];
            List<(double, double)> corners = [];
            foreach (var diameter in diameters)
            {
                places.Add(places[^1] + (random.Next(20, 900) / 10m));
                corners.AddRange([((double)places[^2], diameter / 2.0), ((double)places[^1], diameter / 2.0)]);
            }

            var bore = random.Next(2) * random.Next(4, 16);
            var model = new StepModel(inch: seed % 2 == 0, tilt: seed % 3 * 0.3);
            model.Turn([(0, bore / 2.0), .. corners, ((double)places[^1], bore / 2.0)]);

            var plan = PlanOf(model);
            Assert.Equal(diameters.Append(bore).Where(size => size > 0).Select(size => $"{size}"),
                plan.Diameters.Select(diameter => diameter.Size));
            Assert.All(places.Zip(PartLengths.Places(plan)), place => Assert.InRange(place.Second - place.First, -0.0001m, 0.0001m));
        }
    }

    private static PlanProblem PlanOf(StepModel model) => Assert.IsType<PlanProblem>(CadFile.Read("part.step", model.File()).Part);

    private static List<string> Notes(CadReading reading) => [.. reading.Findings.Select(finding => Language.English[finding.Message])];

    private static IEnumerable<string> Steps(PlanProblem plan) => plan.Diameters.Select(step =>
        $"{step.Size} {step.From} {step.To}{(step.EndSize is null ? "" : $" to {step.EndSize}")}{(step.Hole ? " hole" : "")}");
}
