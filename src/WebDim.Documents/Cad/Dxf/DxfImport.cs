using WebDim.Documents.Cad.Turning;
using WebDim.Domain;
using WebDim.Domain.Sizes;
using WebDim.Domain.Solutions;

namespace WebDim.Documents.Cad.Dxf;

/// <summary>The dimensions of a DXF drawing, and the turned part that it shows, if it shows one.</summary>
internal static class DxfImport
{
    private const int Inches = 1;
    private const int Millimetres = 4;

    public static CadReading Read(byte[] bytes, CadChoices choices)
    {
        var file = new DxfFile(bytes);
        List<Finding> findings = [];
        var sheet = new DxfSheet(file, choices.Unit ?? DeclaredUnit(file, findings));
        if (sheet.TypedScale is { } scale)
            findings.Add(Finding.Note("assumed", new Message("dxf.typed-scale", scale)));
        findings.AddRange(sheet.Dimensions.Select(dimension => Fault(dimension.Stated)).OfType<Finding>());
        findings.AddRange(LeftOut(sheet));
        if (sheet.FindView() is not { } view)
        {
            findings.Add(Finding.Note("no-part", new Message("dxf.no-view")));
            return new CadReading(null, [.. sheet.Dimensions.Select(dimension => dimension.Stated)], findings) { Sheet = sheet };
        }

        if (!view.IsSurelyRound)
            findings.Add(Finding.Note("assumed", new Message("dxf.assumed-round")));
        if (view.Overhanging.Select(dimension => dimension.Written).ToList() is [_, ..] overhanging)
            findings.Add(Finding.Note("cut-short", new Message("dxf.overhanging", (view.Right - view.Left).Trimmed(), overhanging)));
        if (view.Curves > 0)
            findings.Add(Finding.Note("left-out", new Message("cad.curves", view.Curves)));
        if (view.InnerLines > 0)
            findings.Add(Finding.Note("left-out", new Message("dxf.inner-lines", view.InnerLines)));
        List<CadDimension> placed = [.. sheet.Dimensions.Select(view.Placed)];
        var part = TurnedImport.Of(view.Outline, placed, findings);
        return new CadReading(part, placed, findings) { Sheet = sheet, View = view };
    }

    /// <summary>Many programs write metres by default, and no machine part is drawn in them, so only inches are believed.</summary>
    private static SizeUnit DeclaredUnit(DxfFile file, List<Finding> findings)
    {
        var declared = file.Variable("$INSUNITS")?.Number ?? 0;
        if (declared != Millimetres)
            findings.Add(Finding.Note("assumed", new Message(declared == Inches ? "dxf.in-inches" : "dxf.in-millimetres")));
        return declared == Inches ? SizeUnit.Inch : SizeUnit.Millimetre;
    }

    private static Finding? Fault(CadDimension dimension)
    {
        if (dimension.Size is null)
            return Finding.Note("left-out", new Message("cad.no-size", dimension.Written, dimension.Place));
        return DxfSheet.Agrees(dimension)
            ? null
            : Finding.Note("disagrees", new Message("dxf.disagrees", dimension.Written, dimension.Place, dimension.Measured!),
                dimension.Place);
    }

    private static IEnumerable<Finding> LeftOut(DxfSheet sheet)
    {
        var drawing = sheet.Drawing;
        (int Count, string Key)[] counted =
        [
            (drawing.Texts.Count, sheet.Dimensions.Count == 0 ? "dxf.no-dimensions" : "dxf.texts"),
            (drawing.SwitchedOff, "dxf.switched-off"),
            (drawing.OnLayout, "dxf.on-layout"),
        ];
        foreach (var (count, key) in counted.Where(line => line.Count > 0))
            yield return Finding.Note("left-out", new Message(key, count));
        if (drawing.Unknown.Count > 0)
        {
            yield return Finding.Note(
                "left-out", new Message("dxf.unknown", drawing.Unknown.Select(type => $"{type.Key} × {type.Value}").ToList()));
        }
    }
}
