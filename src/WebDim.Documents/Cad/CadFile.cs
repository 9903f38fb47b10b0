using System.Text;
using System.Text.RegularExpressions;
using WebDim.Documents.Cad.Dxf;
using WebDim.Documents.Cad.Step;
using WebDim.Domain;
using WebDim.Domain.Drawings;
using WebDim.Domain.Sizes;

namespace WebDim.Documents.Cad;

/// <summary>What the user says of a CAD file that the file does not.</summary>
/// <param name="Along">For a model: asks for its faces and hole axes along this direction, whatever its shape.</param>
/// <param name="Unit">For a drawing: the unit of its sizes, whatever its header says.</param>
internal sealed record CadChoices(CoordinateAxis? Along = null, SizeUnit? Unit = null);

/// <summary>The way in for every CAD file. It never throws for a bad one.</summary>
internal static partial class CadFile
{
    /// <summary>So much of a file's start is enough for <see cref="IsCad"/>.</summary>
    public const int StartBytes = 4096;

    /// <summary>The closed formats, by the program whose advice is given.</summary>
    private static readonly Dictionary<string, string> ClosedFormats = new(StringComparer.OrdinalIgnoreCase)
    {
        [".dwg"] = "dwg",
        [".cdw"] = "kompas-drawing",
        [".frw"] = "kompas-drawing",
        [".m3d"] = "kompas-model",
        [".a3d"] = "kompas-model",
        [".sldprt"] = "solidworks-model",
        [".sldasm"] = "solidworks-model",
        [".slddrw"] = "solidworks-drawing",
        [".ipt"] = "model",
        [".prt"] = "model",
        [".catpart"] = "model",
        [".igs"] = "model",
        [".iges"] = "model",
        [".stl"] = "model",
        [".x_t"] = "model",
        [".stpz"] = "model",
    };

    /// <summary>Whether a file is a CAD file, by its start or else by its name. It need not be one that can be read.</summary>
    public static bool IsCad(string name, ReadOnlySpan<byte> start) => FormatOf(name, start) is not null;

    public static CadReading Read(string name, byte[] file, CadChoices? choices = null)
    {
        if (file.Length > CadLimits.Bytes)
            return TooLarge;
        choices ??= new CadChoices();
        try
        {
            return FormatOf(name, file) switch
            {
                "step" when choices.Unit is not null => Idle("--unit"),
                "dxf" when choices.Along is not null => Idle("--along"),
                "step" => StepImport.Read(file, choices),
                "dxf" => DxfImport.Read(file, choices),
                null => CadReading.Refused("bad-file", new Message("cad.unknown-format")),
                var closed => CadReading.Refused("bad-file", new Message($"cad.save-as.{closed}")),
            };
        }
        catch (CadException refusal)
        {
            return CadReading.Refused(refusal.Code, refusal.Reason);
        }
    }

    public static CadReading TooLarge => CadReading.Refused("too-large", new Message("cad.too-large", CadLimits.Bytes / (1024 * 1024)));

    private static CadReading Idle(string option) => CadReading.Refused("bad-option", new Message("cad.idle-choice", option));

    /// <summary>Comments, if any, and then the first section.</summary>
    [GeneratedRegex(@"\A(999[ \t]*\r?\n[^\n]*\n\s*)*0\s+SECTION\s+2\s")]
    private static partial Regex DxfStart();

    private static string? FormatOf(string name, ReadOnlySpan<byte> file)
    {
        var start =
            Encoding.Latin1.GetString(file[..Math.Min(file.Length, StartBytes)]).TrimStart('ï', '»', '¿', ' ', '\t', '\r', '\n');
        var extension = Path.GetExtension(name).ToLowerInvariant();
        if (start.StartsWith("ISO-10303-21", StringComparison.Ordinal))
            return "step";
        if (start.StartsWith("AutoCAD Binary DXF", StringComparison.Ordinal))
            return "binary-dxf";
        if (start is ['A', 'C', '1', '0', _, _, '\0', ..])
            return "dwg";
        if (DxfStart().IsMatch(start) || extension == ".dxf")
            return "dxf";
        return extension is ".step" or ".stp" or ".p21" ? "step" : ClosedFormats.GetValueOrDefault(extension);
    }
}
