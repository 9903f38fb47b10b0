using WebDim.Coursework.Works;
using WebDim.Domain.Sizes;

namespace WebDim.Coursework.Labs.RealParts;

/// <summary>One number that a student measured.</summary>
internal sealed class PartReading
{
    private const decimal Million = 1_000_000;

    public long Id { get; init; }

    public Guid SizeId { get; init; }

    public Guid SeatId { get; init; }

    /// <summary>Made up by the browser, so that a reading which it sends again after a lost answer counts once.</summary>
    public long Key { get; init; }

    /// <summary>Of the size's unit.</summary>
    public long Millionths { get; init; }

    public DateTime AtUtc { get; init; }

    /// <summary>The student took it back as a slip. It is in no figure, and the teacher still sees it.</summary>
    public bool Withdrawn { get; init; }

    public LabSize Size { get; init; } = null!;

    public Seat Seat { get; init; } = null!;

    public decimal Value => ValueOf(Millionths);

    public static decimal ValueOf(long millionths) => (millionths / Million).Trimmed();

    public static long MillionthsOf(decimal value) => (long)(value * Million).Rounded(0);
}
