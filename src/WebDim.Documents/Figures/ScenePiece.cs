using WebDim.Documents.Figures.Pictures;

namespace WebDim.Documents.Figures;

/// <summary>
/// One group of a scene, or a run of the shapes between its groups, as SVG for a page.
/// An edit writes, sends and measures only the pieces that it has changed.
/// </summary>
internal sealed class ScenePiece
{
    private readonly IReadOnlyList<Shape> shapes;
    private readonly List<string> subjects = [];
    private readonly IReadOnlySet<string> lit;
    private readonly Box? bounds;

    private ScenePiece(IReadOnlyList<Shape> shapes, IReadOnlySet<string> lit)
    {
        this.shapes = shapes;
        this.lit = lit;
        Svg = SvgWriter.Shapes(shapes, lit);
        bounds = Scene.BoundsOf(shapes);
        Survey(shapes);
    }

    public string Svg { get; }

    /// <summary>The size of its smallest lettering, if it has any.</summary>
    public double? SmallestLetters { get; private set; }

    public bool HasPicture { get; private set; }

    /// <param name="lit">The subjects whose groups have the class <c>lit</c>. It must not change afterwards.</param>
    /// <param name="earlier">
    /// The pieces before an edit; with none, the scene's own. Each that is still right for its place is returned as it is.
    /// </param>
    public static List<ScenePiece> AllOf(Scene scene, IReadOnlySet<string> lit, IReadOnlyList<ScenePiece> earlier)
    {
        earlier = earlier.Count > 0 ? earlier : scene.Pieces;
        List<ScenePiece> pieces = new(earlier.Count);
        List<Shape> run = [];
        for (var i = 0; i < scene.Shapes.Count; i++)
        {
            run.Add(scene.Shapes[i]);
            var goesOn = scene.Shapes[i] is not Group && i + 1 < scene.Shapes.Count && scene.Shapes[i + 1] is not Group;
            if (goesOn)
                continue;
            var before = earlier.ElementAtOrDefault(pieces.Count);
            pieces.Add(before?.Shows(run, lit) == true ? before : new ScenePiece([.. run], lit));
            run.Clear();
        }

        scene.Pieces = pieces;
        return pieces;
    }

    /// <summary>The <see cref="Scene.Bounds"/> of the scene that the pieces make.</summary>
    public static Box BoundsOf(IEnumerable<ScenePiece> pieces) => Scene.Framed(
        pieces.Aggregate((Box?)null, (all, piece) => piece.bounds is { } box ? all?.Union(box) ?? box : all));

    private bool Shows(List<Shape> wanted, IReadOnlySet<string> wantedLit)
    {
        foreach (var subject in subjects)
        {
            if (lit.Contains(subject) != wantedLit.Contains(subject))
                return false;
        }

        return Likeness.Holds(shapes, wanted);
    }

    private void Survey(IReadOnlyList<Shape> inside)
    {
        for (var i = 0; i < inside.Count; i++)
        {
            switch (inside[i])
            {
                case Group group:
                    subjects.Add(group.Subject);
                    Survey(group.Shapes);
                    break;
                case Label { Lettering.Size: var size }:
                    SmallestLetters = Math.Min(size, SmallestLetters ?? size);
                    break;
                case Image:
                    HasPicture = true;
                    break;
            }
        }
    }
}
