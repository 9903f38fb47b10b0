using WebDim.Domain.Sizes;

namespace WebDim.Documents.Cad;

/// <summary>Past any of these a CAD file is refused. They lie well above real files, and keep the time in step with the size.</summary>
internal static class CadLimits
{
    public const int Bytes = 64 * 1024 * 1024;

    public const int Entities = 1_500_000;

    /// <summary>Of lists within lists, and of blocks within blocks.</summary>
    public const int Nesting = 32;

    /// <summary>In millimetres: no coordinate is further than this from the origin.</summary>
    public const double Reach = 10_000_000;

    /// <summary>The different cylinders, cones and fillets of a turned part.</summary>
    public const int OutlinePieces = 2000;

    public const int Dimensions = 5000;

    /// <summary>A length to a tenth of a micrometre, which keeps a thousandth of an inch exact.</summary>
    public static decimal Rounded(double length) => Decimals.FromDouble(Math.Round(length, 4)).Rounded(4).Trimmed();
}
