using WebDim.Documents.Figures;

namespace WebDim.Documents.Cad.Writing;

/// <summary>
/// All that a DXF file must have around its entities: the header, the nine tables, the blocks and the root dictionary.
/// </summary>
/// <param name="size">Of the whole drawing, in its millimetres.</param>
/// <param name="pixel">The millimetres in one of the scene's pixels, which sizes the lettering, the arrows and the dashes.</param>
internal sealed class DxfSkeleton(DxfHandles handles, Point size, double pixel, char decimalMark)
{
    public const string ModelSpace = "1F";

    /// <summary>
    /// LibreCAD takes a style's name for its font's, and this font of its has Cyrillic. Other systems use the style's Arial.
    /// </summary>
    public const string TextStyle = "unicode";

    private const string TextStyleHandle = "10";
    private const string PaperSpace = "1B";
    private const string Root = "C";
    private const string GroupList = "D";
    private const string PlotStyles = "E";
    private const string NormalPlotStyle = "F";

    private readonly DxfGroups file = new();

    public string Around(IReadOnlyList<DxfBlock> dimensions, DxfGroups entities)
    {
        List<DxfBlock> blocks =
            [new("*Model_Space", ModelSpace, new DxfGroups()), new("*Paper_Space", PaperSpace, new DxfGroups()), .. dimensions];
        Section("CLASSES", () => { });
        Section("TABLES", () => Tables(blocks));
        Section("BLOCKS", () => blocks.ForEach(Block));
        Section("ENTITIES", () => file.Add(entities));
        Section("OBJECTS", Objects);

        // The header comes first in the file, but names a handle above all the others.
        return Header().Add(file).Add(0, "EOF").ToString();
    }

    private DxfGroups Header() => new DxfGroups()
        .Add(0, "SECTION").Add(2, "HEADER")
        .Add(9, "$ACADVER").Add(1, "AC1021")
        .Add(9, "$DWGCODEPAGE").Add(3, "ANSI_1251")
        .Add(9, "$EXTMIN").Add(10, new Point(0, 0))
        .Add(9, "$EXTMAX").Add(10, size)
        .Add(9, "$INSUNITS").Add(70, 4)
        .Add(9, "$MEASUREMENT").Add(70, 1)
        .Add(9, "$LWDISPLAY").Add(290, 1)
        .Add(9, "$DIMSTYLE").Add(2, "Standard")
        .Add(9, "$DIMTXSTY").Add(7, TextStyle)
        .Add(9, "$DIMTXT").Add(40, TextHeight)
        .Add(9, "$DIMASZ").Add(40, ArrowLength)
        .Add(9, "$DIMDEC").Add(70, 3)
        .Add(9, "$DIMZIN").Add(70, 8)
        .Add(9, "$DIMDSEP").Add(70, (int)decimalMark)
        .Add(9, "$HANDSEED").Add(5, handles.Next())
        .Add(0, "ENDSEC");

    private double TextHeight => 14 * DxfShapes.CapitalHeight * pixel;

    private double ArrowLength => 10 * pixel;

    private void Section(string name, Action fill)
    {
        file.Add(0, "SECTION").Add(2, name);
        fill();
        file.Add(0, "ENDSEC");
    }

    private void Tables(List<DxfBlock> blocks)
    {
        Table("VPORT", "AcDbViewportTableRecord", ["*Active"], _ => file
            .Add(10, 0.0).Add(20, 0.0).Add(11, 1.0).Add(21, 1.0).Add(12, size.X / 2).Add(22, size.Y / 2)
            .Add(16, 0.0).Add(26, 0.0).Add(36, 1.0).Add(40, Math.Max(size.Y, size.X / 1.6)).Add(41, 1.6));
        Table("LTYPE", "AcDbLinetypeTableRecord", ["ByBlock", "ByLayer", "Continuous", "CENTER", "DASHED"], LineType);
        Table("LAYER", "AcDbLayerTableRecord", [.. DxfLayer.All.Select(layer => layer.Name)], name =>
        {
            var layer = DxfLayer.All.Single(layer => layer.Name == name);
            file.Add(62, layer.Colour).Add(6, layer.LineType).Add(370, layer.Weight).Add(390, NormalPlotStyle);
        });
        var styles = new Dictionary<string, string> { ["Standard"] = handles.Next(), [TextStyle] = TextStyleHandle };
        Table("STYLE", "AcDbTextStyleTableRecord", [.. styles.Keys], _ => file
            .Add(40, 0.0).Add(41, 1.0).Add(50, 0.0).Add(71, 0).Add(42, TextHeight).Add(3, "arial.ttf").Add(4, ""), styles);
        Table("VIEW", "", [], _ => { });
        Table("UCS", "", [], _ => { });
        Table("APPID", "AcDbRegAppTableRecord", ["ACAD"], _ => { });

        // The text stands above its line and along it, with three places and no trailing zeros.
        Table("DIMSTYLE", "AcDbDimStyleTableRecord", ["Standard"], _ => file
            .Add(41, ArrowLength).Add(42, 0.0).Add(44, 5 * pixel).Add(73, 0).Add(74, 0).Add(77, 1).Add(78, 8)
            .Add(140, TextHeight).Add(147, 4 * pixel).Add(172, 1).Add(271, 3).Add(278, (int)decimalMark).Add(340, TextStyleHandle));
        var records = blocks.ToDictionary(block => block.Name, block => block.Record);
        Table("BLOCK_RECORD", "AcDbBlockTableRecord", [.. records.Keys], _ => { }, records);
    }

    /// <param name="fill">Writes what an entry has after its name.</param>
    /// <param name="fixedHandles">By name, where other objects already refer to the entries.</param>
    private void Table(
        string type, string subclass, List<string> names, Action<string> fill, Dictionary<string, string>? fixedHandles = null)
    {
        var table = handles.Next();
        file.Add(0, "TABLE").Add(2, type).Add(5, table).Add(330, "0").Add(100, "AcDbSymbolTable").Add(70, names.Count);
        if (type == "DIMSTYLE")
            file.Add(100, "AcDbDimStyleTable");
        foreach (var name in names)
        {
            file.Add(0, type).Add(type == "DIMSTYLE" ? 105 : 5, fixedHandles?[name] ?? handles.Next()).Add(330, table)
                .Add(100, "AcDbSymbolTableRecord").Add(100, subclass).Add(2, name).Add(70, 0);
            fill(name);
        }

        file.Add(0, "ENDTAB");
    }

    private void LineType(string name)
    {
        var pattern = new Pen(Dash: name switch { "CENTER" => Dash.Axis, "DASHED" => Dash.Dashed, _ => Dash.Solid }).Pattern;
        file.Add(3, "").Add(72, 65).Add(73, pattern.Count).Add(40, pattern.Sum() * pixel);
        foreach (var (index, length) in pattern.Index())
            file.Add(49, (index % 2 == 0 ? length : -length) * pixel).Add(74, 0);
    }

    private void Block(DxfBlock block)
    {
        DxfGroups Start(string type) =>
            file.Add(0, type).Add(5, handles.Next()).Add(330, block.Record).Add(100, "AcDbEntity").Add(8, "0");

        var isAnonymous = block.Record is not (ModelSpace or PaperSpace);
        Start("BLOCK").Add(100, "AcDbBlockBegin").Add(2, block.Name).Add(70, isAnonymous ? 1 : 0)
            .Add(10, new Point(0, 0)).Add(3, block.Name).Add(1, "").Add(block.Entities);
        Start("ENDBLK").Add(100, "AcDbBlockEnd");
    }

    private void Objects()
    {
        DxfGroups Start(string type, string handle, string owner) => file.Add(0, type).Add(5, handle).Add(330, owner);

        Start("DICTIONARY", Root, "0").Add(100, "AcDbDictionary").Add(281, 1)
            .Add(3, "ACAD_GROUP").Add(350, GroupList).Add(3, "ACAD_PLOTSTYLENAME").Add(350, PlotStyles);
        Start("DICTIONARY", GroupList, Root).Add(100, "AcDbDictionary").Add(281, 1);
        Start("ACDBDICTIONARYWDFLT", PlotStyles, Root).Add(100, "AcDbDictionary").Add(281, 1)
            .Add(3, "Normal").Add(350, NormalPlotStyle).Add(100, "AcDbDictionaryWithDefault").Add(340, NormalPlotStyle);
        Start("ACDBPLACEHOLDER", NormalPlotStyle, PlotStyles);
    }
}
