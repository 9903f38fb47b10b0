using WebDim.Documents.Figures;

namespace WebDim.Documents.Cad.Writing;

/// <param name="Colour">AutoCAD's index: 7 is black on white and white on black.</param>
/// <param name="Weight">In hundredths of a millimetre.</param>
internal sealed record DxfLayer(string Name, int Colour, int Weight, string LineType = "Continuous")
{
    private const double ThinnestContour = 1.5;
    private const double ThinnestMachined = 3;

    public static DxfLayer Contour { get; } = new("CONTOUR", 7, 60);

    public static DxfLayer Machined { get; } = new("MACHINED", 7, 80);

    public static DxfLayer Thin { get; } = new("THIN", 8, 18);

    public static DxfLayer Hatch { get; } = new("HATCH", 8, 18);

    public static DxfLayer Centre { get; } = new("CENTER", 1, 18, "CENTER");

    public static DxfLayer Hidden { get; } = new("HIDDEN", 8, 25, "DASHED");

    public static DxfLayer Stock { get; } = new("STOCK", 30, 18);

    public static DxfLayer Dimensions { get; } = new("DIMENSIONS", 5, 18);

    public static DxfLayer Text { get; } = new("TEXT", 7, 25);

    public static IReadOnlyList<DxfLayer> All { get; } =
        [new("0", 7, -3), Contour, Machined, Thin, Hatch, Centre, Hidden, Stock, Dimensions, Text];

    public static DxfLayer Of(Shape shape) => shape switch
    {
        Label => Text,
        Outline { IsHatching: true } => Hatch,
        Outline outline => Of(outline.Pen, outline.Fill),
        Circle circle => Of(circle.Pen, circle.Fill),
        _ => Thin,
    };

    private static DxfLayer Of(Pen? pen, Fill? fill) => (pen?.Ink ?? fill?.Ink, pen) switch
    {
        (Ink.Orange, _) => Stock,
        (_, { Dash: Dash.Axis }) => Centre,
        (_, { Dash: not Dash.Solid }) => Hidden,
        (_, { Width: >= ThinnestMachined }) => Machined,
        (_, { Width: >= ThinnestContour }) => Contour,
        (Ink.Blue, _) => Dimensions,
        _ => Thin,
    };
}
