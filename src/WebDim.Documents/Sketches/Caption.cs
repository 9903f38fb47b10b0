using System.Text.RegularExpressions;
using WebDim.Documents.Figures;
using WebDim.Documents.Texts;
using WebDim.Domain.Sizes;
using WebDim.Domain.Sketches;

namespace WebDim.Documents.Sketches;

/// <summary>The lettering of a dimension: its words, its deviations stacked, and the words after them.</summary>
internal sealed partial record Caption(string Head, string Upper = "", string Lower = "", string Tail = "")
{
    /// <summary>How far it stands above its baseline, in pixels.</summary>
    public const double Height = 17;

    private static readonly Lettering Large = new(14, Anchor: Anchor.Start, Halo: true);
    private static readonly Lettering Small = Large with { Size = 11 };

    public double Width => Scene.Measure(Head + Tail, Large) + StackWidth;

    private double StackWidth => Upper + Lower == "" ? 0 : 2 + Math.Max(Scene.Measure(Upper, Small), Scene.Measure(Lower, Small));

    /// <summary>
    /// As GOST 2.307 writes it: no zero deviation, equal places in both, and a class before its figures in brackets.
    /// </summary>
    public static Caption Of(Size size, Language language, string before = "", string after = "")
    {
        size = size.Rounded(Language.Places);
        var head = before + language.Number(size.Nominal) + size.Class + (size.Class is null ? "" : "(");
        var tail = (size.Class is null ? "" : ")") + after;
        if (size.Upper == -size.Lower)
            return new Caption(head + (size.Upper == 0 ? "" : "±" + language.Number(size.Upper)) + tail);

        static int Places(decimal value) => value.Print().Split('.').ElementAtOrDefault(1)?.Length ?? 0;
        var places = Math.Max(Places(size.Upper), Places(size.Lower));
        string Deviation(decimal value) =>
            value == 0 ? "" : (value > 0 ? "+" : "−") + Math.Abs(value).ToString($"F{places}", language.Culture);
        return new Caption(head, Deviation(size.Upper), Deviation(size.Lower), tail);
    }

    /// <summary>A size as it was typed; one that cannot be read is shown as it is.</summary>
    public static Caption Of(string? typed, Language language, string before = "", string after = "") =>
        Placing.SizeOf(typed) is { } size
        ? Of(size, language, before, after)
        : new Caption(before + (string.IsNullOrWhiteSpace(typed) ? "?" : Drafting.Shortened(typed, 16)) + after);

    /// <summary>A thread's designation, with a true sign of multiplication and the reader's decimal mark.</summary>
    public static Caption Of(ScrewThread thread, Language language)
    {
        var typeset = TimesSign().Replace(Drafting.Shortened(thread.Designation.Trim(), 24), "×");
        return new Caption(DecimalMark().Replace(typeset, language.Culture.NumberFormat.NumberDecimalSeparator));
    }

    /// <summary>The dimension that has this lettering, between the tips of its arrows.</summary>
    public DimensionMark Between(Point from, Point to) => new(from, to, Head, Upper, Lower, Tail);

    /// <param name="middle">The middle of its baseline.</param>
    /// <param name="along">The direction of writing, of length 1.</param>
    public void Draw(Scene scene, Point middle, Point along, Ink ink)
    {
        var angle = Math.Atan2(along.Y, along.X) * 180 / Math.PI;
        var large = Large with { Ink = ink, Angle = angle };
        if (StackWidth == 0)
        {
            scene.Text(middle, Head + Tail, large with { Anchor = Anchor.Middle });
            return;
        }

        // The nominal ends where the deviations start, so a font of other widths cannot make them overlap.
        var small = Small with { Ink = ink, Angle = angle };
        var joint = middle + (along * (Scene.Measure(Head, Large) - (Width / 2)));
        scene.Text(joint, Head, large with { Anchor = Anchor.End });
        if (Lower != "")
            scene.Text(joint + along - (along.Normal * 1.5), Lower, small);
        if (Upper != "")
            scene.Text(joint + along + (along.Normal * (Lower == "" ? 6 : 8.5)), Upper, small with { Halo = Lower == "" });
        if (Tail != "")
            scene.Text(joint + (along * StackWidth), Tail, large);
    }

    [GeneratedRegex(@"(?<=[0-9])\s*[xXхХ*]\s*(?=[0-9])")]
    private static partial Regex TimesSign();

    [GeneratedRegex("(?<=[0-9])[.,](?=[0-9])")]
    private static partial Regex DecimalMark();
}
