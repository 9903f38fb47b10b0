using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Caching.Memory;
using WebDim.Coursework.Storage;
using WebDim.Documents.Json;

namespace WebDim.Coursework.Labs.RealParts;

/// <summary>What a lab measures.</summary>
/// <param name="Sizes">Empty in a lab with no real parts.</param>
/// <param name="Drawing">Null where the teacher named none.</param>
public sealed record LabParts(IReadOnlyList<PartSize> Sizes, PartDrawing? Drawing);

/// <summary>Reads what labs measure. A server reads each drawing once, however many of the class are on it.</summary>
public sealed class DrawingCache : IDisposable
{
    private static readonly MemoryCacheEntryOptions Kept = new() { SlidingExpiration = TimeSpan.FromMinutes(10) };

    private readonly MemoryCache drawings = new(new MemoryCacheOptions());

    void IDisposable.Dispose() => drawings.Dispose();

    internal async Task<LabParts> PartsAsync(WebDimDb db, Guid labId)
    {
        var sizes = await db.Set<LabSize>().AsNoTracking().Where(size => size.LabId == labId).OrderBy(size => size.Position)
            .ToListAsync();
        return new(sizes.ConvertAll(size => size.Read()), sizes.Count == 0 ? null : await DrawingAsync(db, labId));
    }

    private async Task<PartDrawing?> DrawingAsync(WebDimDb db, Guid labId)
    {
        var stored = db.Set<LabDrawing>().AsNoTracking().Where(drawing => drawing.LabId == labId);
        if (await stored.Select(drawing => (Guid?)drawing.Id).SingleOrDefaultAsync() is not { } id)
            return null;
        if (drawings.Get<Lazy<PartDrawing?>>(id) is { } known)
            return known.Value;
        return await stored.SingleOrDefaultAsync() is { } whole ? Remember(whole).Value : null;
    }

    private Lazy<PartDrawing?> Remember(LabDrawing stored)
    {
        PartDrawing? Read() => DocumentReader.Read(stored.Json).Problem is { } problem ? new PartDrawing(problem) : null;
        lock (drawings)
            return drawings.Get<Lazy<PartDrawing?>>(stored.Id) ?? drawings.Set(stored.Id, new Lazy<PartDrawing?>(Read), Kept);
    }
}
