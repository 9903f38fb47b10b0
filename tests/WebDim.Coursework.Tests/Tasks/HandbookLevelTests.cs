using WebDim.Coursework.Marking;
using WebDim.Coursework.Marking.Designs;
using WebDim.Coursework.Storage;
using WebDim.Coursework.Tasks;
using WebDim.Coursework.Tasks.Bodies;
using WebDim.Documents.Texts;
using WebDim.Documents.Typesetting;
using WebDim.Domain.Eccentricities;
using WebDim.Domain.Parts;
using WebDim.Domain.Processes;
using WebDim.Domain.Processes.Editing;
using WebDim.Domain.Sketches;

namespace WebDim.Coursework.Tests.Tasks;

/// <summary>What a student of work 6 or 8 looks up in the handbook, and the casting that they choose.</summary>
public class HandbookLevelTests
{
    private static readonly Paper Scheme = DesignPapers.Dealt("part-housing-scheme", 2);
    private static readonly Paper Route = DesignPapers.Dealt("part-housing-route", 2);
    private static readonly Paper Runouts = DesignPapers.Dealt("eccentricity-scheme", 4);

    private static BodyRoute RightRoute => (BodyRoute)Route.Design!.Draft;

    private static EccentricityProblem RightGraph => (EccentricityProblem)Runouts.Design!.Draft;

    [Fact]
    public void The_route_of_a_bracket_leaves_every_stock_to_the_tables()
    {
        var stocks = ((PartProblem)Scheme.Problem).Analyses.Sum(analysis => analysis.Process!.Allowances.Count);

        Assert.Equal(stocks, Cells(Scheme).Count(cell => cell == "by the table"));
    }

    [Fact]
    public void A_stock_left_on_the_diameter_costs_only_its_look_up()
    {
        var diameters = ((PartProblem)Scheme.Problem).Analyses[2].Process!;
        var doubled = diameters.Allowances.SetItem(0, diameters.Allowances[0] with { Min = 3m });

        // Table П5.3, holes of 30 to 50 mm in grey iron: 3.0 for roughing and 1.1 after it, both on the diameter.
        Assert.Equal([1.5m, 0.55m], diameters.Allowances.Select(stock => stock.Min.Value()!.Value));
        Assert.Equal(["design:stock"], Scheme.Lost(Scheme.Design!.With(2, diameters with { Allowances = doubled })));
    }

    /// <summary>The bracket is 130 to 150 mm along one axis. By GOST 26645-85, table 1 gives that size's tolerance.</summary>
    [Theory]
    [InlineData("hand-moulded", "±1.6", 1.0)] // Table 6 has 2.6 for 3.2 and series 7.
    [InlineData("machine-moulded", "±1", 0.8)] // It has 1.8 for 2.0 and series 6.
    [InlineData("shell", "±0.8", 0.8)] // It has 1.6 for 1.6 and series 5.
    [InlineData("permanent-mould", "±0.6", 0.6)] // It has 1.2 for 1.2 and series 4.
    public void Each_casting_earns_full_marks_on_its_own_tolerances_and_stock(string casting, string widest, double stock)
    {
        var firstPlanes = Route.Design!.Body!.Linear.Select(axis => axis.Lines[0].Name);
        var own = RightRoute with { Casting = casting, Blank = [.. firstPlanes] };
        var schemes = Route.For(Route.WorkedFrom(own)).Design!.Schemes.Select(scheme => scheme.Process);
        var longest = schemes.First(scheme => scheme.Operations[0].Dimensions.Exists(size => size.Tolerance == widest));

        Assert.Empty(Route.Lost(own));
        Assert.Equal((decimal)stock, longest.Allowances.Find(layer => layer.From == longest.Surfaces[0])!.Min.Value());
    }

    [Fact]
    public void Sizes_worked_for_another_casting_are_wrong()
    {
        var answers = Route.Design!.Into(Route.WorkedFrom(RightRoute), RightRoute with { Casting = "shell" });

        Assert.Contains(Marker.Mark(Route, answers).Marks, mark => mark is { Role: ProcessRoles.Size, Earned: false });
    }

    [Theory]
    [InlineData(null)]
    [InlineData("carved")]
    public void A_route_without_a_casting_opens_no_questions(string? casting)
    {
        Assert.Equal(["design.no-casting"], Route.Faults(RightRoute with { Casting = casting }));
        Assert.Null(Route.For(Route.WorkedFrom(RightRoute with { Casting = casting })).Design!.Analysis);
    }

    [Fact]
    public void A_forging_leaves_its_shifts_and_its_setups_to_the_tables()
    {
        var tables = Cells(Runouts).Where(cell => cell.StartsWith("Table", StringComparison.Ordinal)).Distinct();

        Assert.Equal(["Table П5.15", "Table П5.16", "Table П5.6", "Table П5.9"], tables.Order(StringComparer.Ordinal));
    }

    [Theory]
    [InlineData(2, "design.wrong.setup")]
    [InlineData(1000, "design.wrong.setup-unit")]
    public void A_wrong_setup_error_costs_only_its_look_up(int times, string fault)
    {
        var name = Runouts.Design!.LookUps.Setups[0];
        Setting Misread(Setting setting) =>
            setting.Name == name ? setting with { Setup = times * setting.Setup.Value()!.Value } : setting;
        var own = RightGraph with { Operations = RightGraph.Operations.ConvertAll(Misread) };

        Assert.Equal(["design:settings"], Runouts.Lost(own));
        Assert.Equal([fault], Runouts.Faults(own));
    }

    [Fact]
    public void A_graph_without_its_look_ups_opens_no_questions() =>
        Assert.Null(Runouts.For(Runouts.WorkedFrom(RightGraph with { Operations = [] })).Design!.Analysis);

    /// <summary>In each, a face is cut once from a face that is cut again later. It is roughed: IT12 by ISO 286.</summary>
    [Theory]
    [InlineData("process-shaft-scheme", 468895, "±0.15")] // About 61 mm.
    [InlineData("part-housing-scheme", 112567, "±0.23")] // About 181 mm.
    public void The_route_gives_the_tolerance_of_a_last_cut_in_no_design_chain(string task, int number, string deviations) =>
        Assert.Contains(deviations, Cells(DesignPapers.Dealt(task, number)));

    [Theory]
    [InlineData("process-shaft")]
    [InlineData("part-housing")]
    public void The_first_level_leaves_no_such_cut_open(string task)
    {
        var problems = Enumerable.Range(1, 20).Select(number => new Paper(BankTask.Named(task)!.Variant(number)).Problem);
        var schemes = problems.SelectMany(problem =>
            problem is PartProblem part ? part.Analyses.ConvertAll(analysis => analysis.Process!) : [(ProcessProblem)problem]);

        Assert.Empty(schemes.SelectMany(RouteTables.Unbound));
    }

    [Fact]
    public void A_mandrel_that_falls_between_the_rows_of_the_table_has_its_setup_error_given()
    {
        // Operation 010 holds a turned diameter of 80 mm in a chuck, and 020 a hole of 45 by 55 mm on a hydroplastic mandrel.
        Assert.Equal(["010"], DesignPapers.Dealt("eccentricity-scheme", 190396).Design!.LookUps.Setups);
    }

    [Fact]
    public void A_size_drawn_on_the_second_scheme_takes_its_name_from_the_drawing()
    {
        var empty = Scheme.For(Answers.None).Design!;
        var (drawn, _) = empty.Schemes[1].Process.AddLink(LinkKind.Design, "1", "2", -1, "B");
        var across = ((PartProblem)Scheme.Problem).Analyses[0].Process!.Design.Count;

        Assert.Equal($"A{across + 1}", ((PartProblem)empty.With(1, drawn)).Analyses[1].Process!.Design.Single().Name);
    }

    [Fact]
    public void A_variant_stored_without_the_handbook_still_gives_its_data()
    {
        static Paper Earlier(Paper paper) => new(Stored.Read<Variant>(Stored.Write(paper.Variant with { Handbook = null })));
        var route = Earlier(Route);

        Assert.DoesNotContain("by the table", Cells(Earlier(Scheme)));
        Assert.DoesNotContain("Table П5.16", Cells(Earlier(Runouts)));
        Assert.Empty(Earlier(Runouts).Lost(RightGraph with { Operations = [] }));
        Assert.Empty(route.Lost(RightRoute with { Casting = null }));
        Assert.DoesNotContain("casting", route.WorkedFrom(route.Design!.Draft)[StudentDesign.Id]!.Text);
        Assert.Equal(Route.Variant.Handbook, Stored.Read<Variant>(Stored.Write(Route.Variant)).Handbook);
    }

    private static List<string> Cells(Paper paper) =>
        [.. paper.Tables.SelectMany(table => PlainTable.Cells(table, Language.English)).SelectMany(row => row)];
}
