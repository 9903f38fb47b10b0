using WebDim.Documents.Figures;

namespace WebDim.Web.Workbench.Sketching;

/// <summary>
/// The scale of a sketch and the piece of its scene that is on show. Both hold still while the part fits,
/// so that what has been drawn does not move under the pointer.
/// </summary>
internal sealed class SketchWindow
{
    private const double ZoomStep = 1.3;
    private const double LargestFit = 14;

    /// <summary>Of the scene's origin from the window's top left corner; null centres the drawing anew.</summary>
    private Point? origin;
    private bool zoomed;

    /// <summary>Of the sheet on the page, in pixels.</summary>
    public double Width { get; private set; } = 960;

    /// <summary>Pixels to a millimetre; 0 until it is chosen.</summary>
    public double Scale { get; private set; }

    public Box Box { get; private set; }

    private bool IsNarrow => Width < 600;

    private double Height => IsNarrow ? 340 : 450;

    public void Resize(double width)
    {
        Width = Math.Clamp(width - 2, 240, 4000);
        Fit();
    }

    public void Fit()
    {
        Scale = 0;
        origin = null;
        zoomed = false;
    }

    public void Zoom(int steps)
    {
        Scale = Math.Clamp(Scale * Math.Pow(ZoomStep, steps), 0.005, 200);
        origin = null;
        zoomed = true;
    }

    /// <summary>Shrinks a part that has outgrown the sheet, and enlarges one that is lost on it.</summary>
    /// <param name="extent">In millimetres; zero for an empty sheet.</param>
    /// <param name="mayEnlarge">False while the part is being drawn with the pointer.</param>
    public void ChooseScale(Point extent, bool mayEnlarge)
    {
        var isEmpty = extent.X <= 0;
        var across = Width - (IsNarrow ? 90 : 240);
        var fit = isEmpty
            ? (IsNarrow ? 2 : 4)
            : Math.Min(LargestFit, Math.Min(across / extent.X, Height * 0.56 / Math.Max(extent.Y, 1)));
        var misfits = isEmpty ? Scale != fit : Scale > fit * 1.12 || (mayEnlarge && Scale < fit * 0.6);
        if (Scale > 0 && (zoomed || !misfits))
            return;
        Scale = Scale > fit && !isEmpty && !mayEnlarge ? fit * 0.85 : fit;
        origin = null;
    }

    /// <summary>Slides the window no further than the drawing needs, and widens it only for a drawing that is larger.</summary>
    /// <param name="emptyShare">For an empty sheet, how far down the origin lies; null for a drawing.</param>
    /// <param name="traced">The box of a drawing that lies under the sketch, if one does.</param>
    public void Frame(SketchSheet sheet, double? emptyShare, Box? traced)
    {
        var drawn = emptyShare is null ? sheet.Scene.Bounds : Box.Around(sheet.Origin, 0);
        drawn = traced?.Union(drawn) ?? drawn;
        var size = new Point(Math.Max(Width, drawn.Width), Math.Max(Height, drawn.Height));
        if (emptyShare is { } share && traced is null)
            origin = new Point(IsNarrow ? 40 : 120, Height * share);
        var corner = origin is { } held
            ? sheet.Origin - held
            : new Point((drawn.Left + drawn.Right - size.X) / 2, (drawn.Top + drawn.Bottom - size.Y) / 2);
        var left = Math.Min(drawn.Left, Math.Max(corner.X, drawn.Right - size.X));
        var top = Math.Min(drawn.Top, Math.Max(corner.Y, drawn.Bottom - size.Y));
        origin = sheet.Origin - new Point(left, top);
        Box = new Box(left, top, left + size.X, top + size.Y);
    }
}
