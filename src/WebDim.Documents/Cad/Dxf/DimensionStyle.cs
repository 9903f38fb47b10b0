namespace WebDim.Documents.Cad.Dxf;

/// <summary>The settings of one dimension: its style's, with its own changes over them.</summary>
internal sealed class DimensionStyle
{
    private readonly Dictionary<int, DxfGroup> changes = [];
    private readonly DxfFile file;
    private readonly DxfEntity dimension;
    private readonly DxfEntity? style;

    public DimensionStyle(DxfFile file, DxfEntity dimension)
    {
        this.file = file;
        this.dimension = dimension;
        style = file.Entry("DIMSTYLE", dimension.Text(3) is [_, ..] name ? name : "STANDARD");

        // The changes lie between braces in the extended data, each as its setting's code and then its value.
        var listed = dimension.Groups.SkipWhile(group => group.Code != 1000 || group.Word != "DSTYLE").Skip(2)
            .TakeWhile(group => group.Code != 1002);
        foreach (var change in listed.Chunk(2).Where(pair => pair is [{ Code: 1070 }, _]))
            changes[(int)Math.Clamp(change[0].Number, 0, short.MaxValue)] = change[1];
    }

    /// <summary>DIMLFAC: what the measurement is multiplied by. A negative one holds on a layout only.</summary>
    public double Factor => Setting(144, "$DIMLFAC")?.Number is > 0 and var factor ? factor : 1;

    /// <summary>DIMDEC: the decimal places shown.</summary>
    public int Places => (int)Math.Clamp(Setting(271, "$DIMDEC")?.Number ?? 4, 0, 6);

    /// <summary>DIMRND: the step that the measurement is rounded to; 0 for none.</summary>
    public double Step => Math.Max(0, Setting(45, "$DIMRND")?.Number ?? 0);

    /// <summary>DIMTP and DIMTM, where DIMTOL or DIMLIM shows them. DIMTM is stored without its minus.</summary>
    public (double Upper, double Lower)? Deviations => IsOn(71, "$DIMTOL") || IsOn(72, "$DIMLIM")
        ? (Setting(47, "$DIMTP")?.Number ?? 0, -(Setting(48, "$DIMTM")?.Number ?? 0))
        : null;

    /// <summary>DIMPOST: the measurement, as <c>&lt;&gt;</c>, with what is written around it.</summary>
    public string Pattern => (Setting(3, "$DIMPOST") is { } post ? dimension.Decoded(post) : "") switch
    {
        var pattern when pattern.Contains("<>", StringComparison.Ordinal) => pattern,
        var suffix => "<>" + suffix,
    };

    private bool IsOn(int code, string variable) => (Setting(code, variable)?.Number ?? 0) != 0;

    /// <summary>The header's variable stands in only for a style that is missing.</summary>
    private DxfGroup? Setting(int code, string variable)
    {
        if (changes.TryGetValue(code, out var changed))
            return changed;
        if (style is null)
            return file.Variable(variable);
        return style.Settings.TryGetValue(code, out var set) ? set : null;
    }
}
