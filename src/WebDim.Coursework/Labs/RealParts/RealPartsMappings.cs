using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata.Builders;
using WebDim.Coursework.Works;

namespace WebDim.Coursework.Labs.RealParts;

internal sealed class RealPartsMappings :
    IEntityTypeConfiguration<LabDrawing>,
    IEntityTypeConfiguration<LabSize>,
    IEntityTypeConfiguration<PartReading>
{
    public void Configure(EntityTypeBuilder<LabDrawing> builder)
    {
        builder.ToTable("LabDrawings");
        builder.Property(drawing => drawing.Id).ValueGeneratedNever();
        builder.HasOne<Lab>().WithOne().HasForeignKey<LabDrawing>(drawing => drawing.LabId);
    }

    public void Configure(EntityTypeBuilder<LabSize> builder)
    {
        builder.ToTable("LabSizes");
        builder.Property(size => size.Id).ValueGeneratedNever();
        builder.HasOne<Lab>().WithMany().HasForeignKey(size => size.LabId);
    }

    public void Configure(EntityTypeBuilder<PartReading> builder)
    {
        builder.ToTable("Readings");
        builder.HasIndex(reading => new { reading.SeatId, reading.Key }).IsUnique();

        // A pool is counted from this index alone.
        builder.HasIndex(reading => new { reading.SizeId, reading.Withdrawn, reading.Millionths });
    }
}
