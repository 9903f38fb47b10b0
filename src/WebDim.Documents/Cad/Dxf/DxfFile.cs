using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;
using WebDim.Documents.Files;
using WebDim.Domain;

namespace WebDim.Documents.Cad.Dxf;

/// <summary>The sections of a text DXF file, from R12 to 2018: its header, its tables, its blocks and its entities.</summary>
internal sealed partial class DxfFile
{
    /// <summary>The header names the code page within so many bytes of the start.</summary>
    private const int HeaderBytes = 8192;

    private readonly Dictionary<string, DxfGroup> header = [];
    private readonly Dictionary<(string Table, string Name), DxfEntity> entries = [];
    private readonly List<DxfEntity> entities = [];
    private List<DxfEntity>? filling;
    private string section = "";

    public DxfFile(byte[] file)
    {
        var isWide = file is [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..];
        ReadOnlyMemory<byte> text = isWide ? Encoding.UTF8.GetBytes(TextDecoder.Decode(file)) : file;
        text = text.Span.StartsWith("\uFEFF"u8) ? text[3..] : text;
        var count = 0;
        var isWhole = false;
        foreach (var entity in Split(text, EncodingOf(text.Span)))
        {
            if (++count > CadLimits.Entities)
                throw new CadException(new Message("cad.too-many-entities", CadLimits.Entities), "too-large");
            isWhole |= entity.Type == "ENDSEC" && section == "ENTITIES";
            Take(entity);
        }

        if (!isWhole)
            throw new CadException(new Message("dxf.cut-short"));
    }

    /// <summary>Those of the model and of the first layout.</summary>
    public IReadOnlyList<DxfEntity> Entities => entities;

    /// <summary>Whether KOMPAS saved it, whose line types start with K5LT.</summary>
    public bool IsFromKompas => entries.Keys.Any(key => key.Table == "LTYPE" && key.Name.StartsWith("K5LT", StringComparison.Ordinal));

    public DxfGroup? Variable(string name) => header.TryGetValue(name, out var value) ? value : null;

    /// <param name="table">LAYER, LTYPE, DIMSTYLE or BLOCK.</param>
    public DxfEntity? Entry(string table, string name) => entries.GetValueOrDefault((table, name.Trim().ToUpperInvariant()));

    /// <summary>
    /// UTF-8 where the bytes are that, whatever the header says; otherwise the declared code page, or else the likeliest.
    /// </summary>
    private static Encoding EncodingOf(ReadOnlySpan<byte> text)
    {
        if (Utf8.IsValid(text))
            return Encoding.UTF8;
        var declared = CodePage().Match(Encoding.Latin1.GetString(text[..Math.Min(text.Length, HeaderBytes)]));
        var page = declared.Success ? int.Parse(declared.Groups[1].Value, CultureInfo.InvariantCulture) : 0;
        var firstLetter = text.IndexOfAnyExceptInRange((byte)0, (byte)127);
        return (page > 0 ? CodePagesEncodingProvider.Instance.GetEncoding(page) : null) ?? CodePages.Likeliest(text[firstLetter..]);
    }

    private static IEnumerable<DxfEntity> Split(ReadOnlyMemory<byte> text, Encoding encoding)
    {
        Dictionary<string, string> types = [];
        (string Type, int Start, int Line)? open = null;
        foreach (var (group, start) in DxfGroup.In(text, 1).Where(found => found.Group.Code == 0))
        {
            if (open is { } last)
                yield return new DxfEntity(last.Type, text[last.Start..start], last.Line, encoding);
            var type = group.Word.ToUpperInvariant();
            if (type == "EOF")
                yield break;
            open = (types.TryAdd(type, type) ? type : types[type], start, group.Line - 1);
        }

        if (open is { } unended)
            yield return new DxfEntity(unended.Type, text[unended.Start..], unended.Line, encoding);
    }

    [GeneratedRegex(@"\$DWGCODEPAGE\s+3\s+(?:ANSI_|DOS)([0-9]{3,4})\s", RegexOptions.IgnoreCase)]
    private static partial Regex CodePage();

    private void Take(DxfEntity entity)
    {
        switch (entity.Type)
        {
            case "SECTION":
                section = entity.Find(2)?.Word ?? "";
                filling = section == "ENTITIES" ? entities : null;
                foreach (var (name, value) in entity.Groups.Zip(entity.Groups.Skip(1)).Where(pair => pair.First.Code == 9))
                    header[name.Word] = value;
                break;
            case "ENDSEC" or "ENDBLK":
                filling = null;
                break;
            case "BLOCK" or "LAYER" or "LTYPE" or "DIMSTYLE":
                entries[(entity.Type, entity.Text(2).Trim().ToUpperInvariant())] = entity;
                filling = entity.Type == "BLOCK" ? entity.Parts : filling;
                break;
            case "VERTEX" when filling is [.., { Type: "POLYLINE" } polyline]:
                polyline.Parts.Add(entity);
                break;
            case not "SEQEND":
                filling?.Add(entity);
                break;
        }
    }
}
