using System.Text;
using WebDim.Documents.Figures;
using WebDim.Documents.Sketches;

namespace WebDim.Documents.Cad.Writing;

/// <summary>
/// A scene as a text DXF of AutoCAD 2007, with layers and dimension entities. A drawing is in its part's own millimetres.
/// </summary>
internal static class DxfWriter
{
    /// <summary>Whether a scene is a drawing or a scheme, as opposed to a graph or a chart.</summary>
    public static bool Suits(Scene scene) => scene.PartScale is not null || scene.Shapes.Any(HasDimension);

    public static byte[] File(Scene scene, char decimalMark)
    {
        var bounds = scene.Bounds;
        var pixels = scene.PartScale ?? DrawingSheet.Millimetre;
        var handles = new DxfHandles();
        var shapes = Flat(scene.Shapes).ToList();
        var paper = new DxfPaper((bounds.Left, bounds.Bottom), pixels);

        var model = new DxfShapes(new DxfGroups(), handles, DxfSkeleton.ModelSpace, paper);
        foreach (var shape in Masking.Visible([.. shapes.Where(shape => shape.Dimension is null)]))
            model.Draw(shape, DxfLayer.Of(shape));

        List<DxfBlock> blocks = [];
        foreach (var parts in shapes.Where(shape => shape.Dimension is not null).GroupBy(shape => shape.Dimension!))
        {
            var block = new DxfBlock($"*D{blocks.Count + 1}", handles.Next(), new DxfGroups());
            var drawn = new DxfShapes(block.Entities, handles, block.Record, paper);
            foreach (var shape in parts)
                drawn.Draw(shape, DxfLayer.Dimensions);
            model.Dimension(parts.Key, block.Name, parts.OfType<Label>().FirstOrDefault()?.At, isToScale: scene.PartScale is not null);
            blocks.Add(block);
        }

        var size = new Point(bounds.Width, bounds.Height) * (1 / pixels);
        return Encoding.UTF8.GetBytes(new DxfSkeleton(handles, size, 1 / pixels, decimalMark).Around(blocks, model.Groups));
    }

    private static bool HasDimension(Shape shape) =>
        shape is Group group ? group.Shapes.Any(HasDimension) : shape.Dimension is not null;

    private static IEnumerable<Shape> Flat(IEnumerable<Shape> shapes) =>
        shapes.SelectMany(shape => shape is Group group ? Flat(group.Shapes) : [shape]);
}
