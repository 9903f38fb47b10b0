using WebDim.Documents.Figures;

namespace WebDim.Documents.Reports.Layout;

/// <summary>The page and its type, in points: A4, Times New Roman 14 at 1.5 spacing.</summary>
internal static class Sheet
{
    public const double Millimetre = 72 / 25.4;

    public const double Left = 30 * Millimetre;
    public const double Right = 10 * Millimetre;
    public const double Top = 20 * Millimetre;
    public const double Bottom = 20 * Millimetre;
    public const double Indent = 12.5 * Millimetre;

    /// <summary>From the page's lower edge to its number.</summary>
    public const double Footer = 10 * Millimetre;

    public const double TextSize = 14;
    public const double Spacing = 1.5;

    /// <summary>The height of a single-spaced line of Times New Roman, in ems.</summary>
    public const double Leading = 1.15;

    /// <summary>The space around a heading, a figure or a table.</summary>
    public const double Gap = 12;

    /// <summary>How far a section stands in from its chapter in the table of contents.</summary>
    public const double ContentsIndent = 14;

    /// <summary>The space above a line of the table of contents.</summary>
    public const double ContentsGap = 3;

    /// <summary>Prints a scene's usual 14-pixel lettering at 11 points.</summary>
    private const double NaturalScale = 0.8;

    /// <summary>Below this that lettering is under 7 points, and worth turning the page for.</summary>
    private const double ReadableScale = 0.5;

    private const double CaptionRoom = 80;
    private const double ShortCaption = 46;

    public static double PageWidth(bool landscape) => (landscape ? 297 : 210) * Millimetre;

    public static double PageHeight(bool landscape) => PageWidth(!landscape);

    public static double Width(bool landscape = false) => PageWidth(landscape) - Left - Right;

    public static double Height(bool landscape = false) => PageHeight(landscape) - Top - Bottom;

    /// <summary>Whether a figure may take a smaller scale than its own, to fit the rest of a page.</summary>
    public static bool MayShrink(double scale, double smaller) => smaller >= 0.7 * scale && smaller >= 1.1 * ReadableScale;

    /// <summary>The scale at which a figure fits a page with its caption, and which way that page lies.</summary>
    public static (double Scale, bool Landscape) Fit(Box bounds)
    {
        double Scale(bool landscape) => Math.Min(NaturalScale, Math.Min(Width(landscape) / bounds.Width, (Height(landscape) - CaptionRoom) / bounds.Height));

        var turned = Scale(false) < ReadableScale && Scale(true) > 1.15 * Scale(false);
        var half = ((Height() / 2) - ShortCaption) / bounds.Height;

        // A figure a little over half a page would leave the other half empty, so it shrinks to share the page with another.
        return (!turned && half >= 0.8 * Scale(false) && half >= 1.2 * ReadableScale ? Math.Min(half, Scale(false)) : Scale(turned), turned);
    }
}
