using WebDim.Documents.Cad.Dxf;
using WebDim.Domain;
using WebDim.Domain.Solutions;

namespace WebDim.Documents.Cad;

internal enum CadSort
{
    Length,
    Diameter,
    Radius,
    Angle,
}

/// <summary>A dimension that a CAD file states.</summary>
/// <param name="Place">Where it is in the file: a STEP entity's number, or a DXF entity's handle or line.</param>
/// <param name="Size">As WebDim writes sizes, in millimetres, or in degrees for an angle; null if its text is no size.</param>
/// <param name="Written">As the file has it, in the file's unit.</param>
internal sealed record CadDimension(string Place, CadSort Sort, string? Size, string Written)
{
    /// <summary>What the geometry that it points at measures; null if that is not known.</summary>
    public decimal? Measured { get; init; }

    /// <summary>It is for information, or theoretically exact: nothing is made to it.</summary>
    public bool IsReference { get; init; }

    /// <summary>For a thread, its designation; the size is then its major diameter.</summary>
    public string? Thread { get; init; }

    /// <summary>Along the part's axis, in millimetres: the faces of a length, or a stretch that a diameter lies on.</summary>
    public (decimal From, decimal To)? Ends { get; init; }
}

/// <summary>What a CAD file gives. A refused file has no part, no dimensions, and one invalid finding.</summary>
/// <param name="Part">Null where the file shows no part that can be proposed; the findings then say why.</param>
/// <param name="Findings">What was assumed, and all that was left out.</param>
internal sealed record CadReading(Problem? Part, IReadOnlyList<CadDimension> Dimensions, IReadOnlyList<Finding> Findings)
{
    /// <summary>The drawing itself; null for a model.</summary>
    public DxfSheet? Sheet { get; init; }

    /// <summary>Where on the drawing the part was found. Its first face is at the view's left end.</summary>
    public TurnedView? View { get; init; }

    public bool IsRefused => Findings.Any(finding => finding.Status == Status.Invalid);

    public static CadReading Refused(string code, Message reason) => new(null, [], [Finding.Invalid(code, reason)]);
}

/// <summary>Thrown inside a CAD reader for a file that it cannot go on with. <see cref="CadFile"/> turns it into a refusal.</summary>
internal sealed class CadException(Message reason, string code = "bad-file") : Exception(reason.Key)
{
    public Message Reason { get; } = reason;

    public string Code { get; } = code;
}
