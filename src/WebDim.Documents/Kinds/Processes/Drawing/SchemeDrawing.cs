using WebDim.Documents.Figures;
using WebDim.Documents.Texts;
using WebDim.Domain;
using WebDim.Domain.Processes;
using WebDim.Domain.Processes.Editing;
using WebDim.Domain.Sizes;
using WebDim.Domain.Solutions;

namespace WebDim.Documents.Processes.Drawing;

/// <summary>The dimensional scheme of a process, however far it has been drawn. Without a solution it shows the given data only.</summary>
public sealed class SchemeDrawing
{
    private static readonly Lettering NumberLettering = new(11.5, Bold: true);
    private static readonly Lettering Hint = new(13, Ink.Muted, Italic: true, Halo: true);

    private readonly ProcessProblem problem;
    private readonly Language language;
    private readonly IReadOnlySet<string> faulty;
    private readonly SchemePart part;
    private readonly Scene scene = new();
    private readonly List<DrawnLink> drawnLinks = [];

    /// <param name="editing">Adds room to draw in, hints in the empty rows, and marks on what is lacking.</param>
    public SchemeDrawing(ProcessProblem problem, Solution? solution, Language language, bool editing = false)
        : this(problem, solution, language, editing, null)
    {
    }

    /// <param name="earlier">The drawing before an edit. What still looks the same is taken over from it.</param>
    internal SchemeDrawing(ProcessProblem problem, Solution? solution, Language language, bool editing, SchemeDrawing? earlier)
    {
        this.problem = problem;
        this.language = language;
        var solved = solution as ProcessSolution;
        Layout = new SchemeLayout(problem, solved?.Scheme ?? ProcessScheme.Of(problem), editing, earlier?.Layout);
        part = new SchemePart(problem, Layout, language, earlier?.language == language ? earlier.part : null);
        var gaps = editing ? new SchemeGaps(problem, Layout.Scheme) : null;
        faulty = ProcessFigures.Faulty(solution, gaps);

        DrawRows(editing);
        DrawLines();
        part.DrawBody(scene);
        DrawSurfaces(gaps);
        var isOnSameLines = part.IsAsEarlier && earlier!.problem.GeneralTolerance == problem.GeneralTolerance;
        DrawLinks(solved, isOnSameLines ? earlier : null);
        if (gaps is not null)
            DrawHints(gaps);
        if (earlier is not null)
            scene.TakeOver(earlier.scene);
        Figure = new Figure("scheme", new Message("scheme.title"), scene);
    }

    public SchemeLayout Layout { get; }

    public Figure Figure { get; }

    /// <summary>What selects an operation. It is no link's name, since names are one line.</summary>
    public static string SubjectOf(int operation) => $"operation\u2028{operation}";

    internal static double NumberRadius(SchemeSurface surface) => Math.Max(10, (Scene.Measure(Number(surface), NumberLettering) / 2) + 3.5);

    private static string Number(SchemeSurface surface) => Drafting.Shortened(surface.Name, 8);

    private void DrawRows(bool editing)
    {
        var rule = new Pen(Ink.Faint);
        if (editing)
            scene.Rectangle(new Box(Layout.Left, 0, Layout.Right, Layout.Bottom), null, new Fill(Ink.Paper, 0));
        foreach (var (i, band) in Layout.Operations.Index())
        {
            scene.Line((Layout.Left, band.Top), (Layout.Right, band.Top), rule);
            scene.Group(SubjectOf(i), group =>
            {
                group.Rectangle(new Box(Layout.Left, band.Top, Layout.Start + 20, band.Bottom), null, new Fill(Ink.Paper, 0));
                group.Text((Layout.Left + 4, band.Middle + 4.5), Drafting.Shortened(problem.Operations[i].Name, SchemeLayout.LongestName), new Lettering(13, Anchor: Anchor.Start, Bold: true));
            });
        }

        if (Layout.Operations.Count > 0)
            scene.Line((Layout.Left, Layout.Bottom), (Layout.Right, Layout.Bottom), rule);
    }

    private void DrawLines()
    {
        foreach (var surface in Layout.Scheme.Surfaces)
            scene.Line((Layout.X(surface), part.Reach(surface).Bottom), (Layout.X(surface), Layout.Bottom), new Pen(Ink.Faint));
        var ends = Layout.Scheme.ClosingLinks.Where(link => link.Kind == LinkKind.Design).SelectMany(link => new[] { (link.From, Layout.Y(link)), (link.To, Layout.Y(link)) });
        foreach (var end in ends.GroupBy(end => end.Item1, end => end.Item2))
            scene.Line((Layout.X(end.Key), end.Min() - 5), (Layout.X(end.Key), part.Reach(end.Key).Top), new Pen(Ink.Muted, 0.8));
    }

    /// <summary>A surface's line is dark for as long as the surface exists: from the cut that makes it up to the cut that removes it.</summary>
    private void DrawSurfaces(SchemeGaps? gaps)
    {
        var unmade = gaps is not null && Layout.Scheme.Dimensions.Count > 0 ? gaps.Unmade.ToHashSet() : [];
        foreach (var face in Layout.Faces)
        {
            foreach (var surface in face.States)
                scene.Group(surface.Name, group => DrawSurface(group, surface, face.IsAxis, unmade.Contains(surface)));
        }
    }

    private void DrawSurface(Scene group, SchemeSurface surface, bool isAxis, bool unmade)
    {
        var (x, radius) = (Layout.X(surface), NumberRadius(surface));
        var ink = faulty.Contains(surface.Name) ? Ink.Bad : unmade ? Ink.Violet : Ink.Main;
        var born = surface.MadeBy is { } cut ? Layout.Y(cut) + 5 : Layout.Bottom;
        var gone = surface.CutAwayBy is { } removal ? Math.Min(born, Layout.Y(removal) - 5) : part.Reach(surface).Bottom;
        var pen = new Pen(ink == Ink.Main ? Ink.Muted : ink, 0.9, unmade ? Dash.Dashed : isAxis ? Dash.Axis : Dash.Solid);
        group.Line((x, born), (x, gone), pen);
        part.DrawSurface(group, surface, ink);
        if (isAxis)
            group.Line((x, Layout.Part.Top - 4), (x, Layout.Part.Bottom), pen with { Dash = Dash.Axis, Ink = ink });

        var centre = new Point(x, Layout.Numbers.Middle - 2);
        var rim = new Pen(ink, 1, unmade ? Dash.Dotted : Dash.Solid);
        group.Add(new Circle(centre, Math.Min(radius, 13), radius > 13 ? null : rim, new Fill(Ink.Paper)));
        if (radius > 13)
            group.Rectangle(new Box(x - radius, centre.Y - 10, x + radius, centre.Y + 10), rim, new Fill(Ink.Paper));
        group.Text(centre + (0, 4), Number(surface), NumberLettering with { Ink = ink });
    }

    /// <param name="earlier">A drawing on the same lines. A link that has not changed since is not drawn again.</param>
    private void DrawLinks(ProcessSolution? solved, SchemeDrawing? earlier)
    {
        var links = new SchemeLinks(problem, solved, Layout, language);
        foreach (var link in Layout.Scheme.Links)
        {
            var ink = faulty.Contains(link.Name) ? Ink.Bad : ProcessFigures.InkOf(link.Kind);
            var look = new LinkLook(link.Source, links.SolvedSize(link), ink, Layout.Y(link));
            if (earlier?.drawnLinks.ElementAtOrDefault(drawnLinks.Count) is { } before && before.Look == look)
            {
                scene.Add(before.Group);
                drawnLinks.Add(before);
                continue;
            }

            scene.Group(link.Name, group => DrawLink(group, links, link, ink));
            drawnLinks.Add(new DrawnLink(look, scene.Shapes[^1]));
        }
    }

    private void DrawLink(Scene group, SchemeLinks links, SchemeLink link, Ink ink)
    {
        if (link.Kind == LinkKind.Allowance)
            part.DrawStock(group, link, ink);
        Action<Scene, SchemeLink, Ink> draw = link.Kind switch
        {
            LinkKind.Dimension => links.Dimension,
            LinkKind.Design => links.Design,
            _ => links.Layer,
        };
        draw(group, link, ink);
    }

    private void DrawHints(SchemeGaps gaps)
    {
        var middle = (Layout.Start + Layout.Right) / 2;
        if (gaps.Faces.All(face => face.IsAxis))
        {
            scene.Rectangle(new Box(Layout.Start + 20, Layout.Part.Top, Layout.Right - 20, Layout.Part.Bottom), new Pen(Ink.Muted, 1, Dash.Dashed));
            scene.Text((middle, Layout.Part.Middle + 4), language["scheme.hint.part"], Hint);
        }

        if (gaps.LacksFaces)
            return;
        foreach (var surface in gaps.Untied.Concat(problem.Design.IsEmpty ? [gaps.Faces[0].Finished] : []))
            scene.Line((Layout.X(surface), Layout.Design.Top + 4), (Layout.X(surface), part.Reach(surface).Top), new Pen(Ink.Violet, 1, Dash.Dashed));
        if (problem.Design.IsEmpty)
            scene.Text((middle, Layout.Design.Middle), language["scheme.hint.design"], Hint);
        foreach (var (operation, band) in problem.Operations.Zip(Layout.Operations).Where(row => row.First.Dimensions.IsEmpty))
            scene.Text((middle, band.Middle + 4), language[operation.Blank ? "scheme.hint.blank" : "scheme.hint.operation"], Hint);
    }

    /// <summary>All that a link is drawn from, besides the part and the lines.</summary>
    private readonly record struct LinkLook(ProcessLink Source, Size? Solved, Ink Ink, double Level);

    private sealed record DrawnLink(LinkLook Look, Shape Group);
}
