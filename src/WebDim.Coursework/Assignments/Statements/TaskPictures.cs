using System.Collections.Immutable;
using Microsoft.EntityFrameworkCore;
using WebDim.Coursework.Storage;
using WebDim.Documents.Figures.Pictures;
using WebDim.Domain.Sketches;

namespace WebDim.Coursework.Assignments.Statements;

/// <summary>A picture of a teacher's task, as a PNG or a JPEG. It stays while a dealt variant may still show it.</summary>
public sealed class TaskPicture
{
    public Guid TaskId { get; init; }

    /// <summary>The same for the same file.</summary>
    public string Key { get; init; } = "";

    public byte[] File { get; init; } = [];
}

/// <summary>
/// The images behind the keys that variants hold. A variant is stored for each student and attempt, an image only once.
/// </summary>
public sealed class TaskPictures
{
    private TaskPictures(ImmutableDictionary<string, string> images) => Images = images;

    public static TaskPictures None { get; } = new([]);

    /// <summary>Data addresses, by key.</summary>
    internal ImmutableDictionary<string, string> Images { get; }

    /// <summary>Those of all the assignment's tasks. It checks no right.</summary>
    internal static Task<TaskPictures> OfAssignmentAsync(WebDimDb db, Assignment assignment)
    {
        var ids = assignment.Tasks.Select(task => TaskSource.OwnIdOf(task.TaskKey)).OfType<Guid>().ToList();
        return ids.Count == 0
            ? Task.FromResult(None)
            : ReadAsync(db.Set<TaskPicture>().Where(picture => ids.Contains(picture.TaskId)));
    }

    internal static async Task<TaskPictures> ReadAsync(IQueryable<TaskPicture> stored) => new(
        (await stored.AsNoTracking().ToListAsync()).DistinctBy(picture => picture.Key)
            .ToImmutableDictionary(picture => picture.Key, picture =>
                Raster.AddressOf(picture.File, isJpeg: picture.File is [0xFF, ..])));

    /// <exception cref="RefusedException">It is no whole PNG or JPEG within the limits.</exception>
    internal static string KeyOf(Picture picture) =>
        Raster.Of(picture.Image) is { Error: { } error } ? throw new RefusedException(error) : Raster.Of(picture.Image).Value.Key;

    internal TaskPictures With(Picture picture) => new(Images.SetItem(KeyOf(picture), picture.Image));

    /// <summary>The picture with its image in place of its key; null if there is no such image.</summary>
    internal Picture? Filled(Picture? keyed) =>
        keyed is not null && Images.TryGetValue(keyed.Image, out var image) ? keyed with { Image = image } : null;

    internal TaskPicture Row(Guid taskId, string key)
    {
        var address = Images.GetValueOrDefault(key) ?? throw new RefusedException("statement.picture-gone");
        var file = Convert.FromBase64String(address[(address.IndexOf(',', StringComparison.Ordinal) + 1)..]);
        return new TaskPicture { TaskId = taskId, Key = key, File = file };
    }
}
