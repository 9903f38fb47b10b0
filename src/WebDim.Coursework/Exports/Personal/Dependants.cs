using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Metadata;
using WebDim.Coursework.Storage;

namespace WebDim.Coursework.Exports.Personal;

/// <summary>
/// Deletes a row with all that depends on it. It follows the model's foreign keys, so a new table needs no code here.
/// </summary>
internal static class Dependants
{
    /// <summary>
    /// Call it in a transaction. A row that merely mentions the deleted one, by a key that may be null, stays and loses the key.
    /// </summary>
    /// <remarks>
    /// The database's own cascade will not do: it refuses to take submissions, so that nothing else can delete one.
    /// </remarks>
    public static async Task DeleteWithDependantsAsync<TRoot>(this WebDimDb db, Guid id)
    {
        var root = db.Model.FindEntityType(typeof(TRoot))!;

        // The statements are made of the model's names alone; the id is a parameter.
        foreach (var statement in Statements(root, $"{Columns(root.FindPrimaryKey()!.Properties)} = {{0}}"))
            await db.Database.ExecuteSqlRawAsync(statement, id);
    }

    /// <summary>Dependants come first. No table refers to itself, even by way of others, so this ends.</summary>
    private static IEnumerable<string> Statements(IEntityType type, string condition)
    {
        foreach (var key in type.GetReferencingForeignKeys().Where(
            key => key.DeclaringEntityType.GetTableName() != type.GetTableName()))
        {
            var parents = $"SELECT {Columns(key.PrincipalKey.Properties)} FROM {Table(type)} WHERE {condition}";
            var refers = $"({Columns(key.Properties)}) IN ({parents})";
            if (key.IsRequired || key.DeleteBehavior == DeleteBehavior.Cascade)
            {
                foreach (var statement in Statements(key.DeclaringEntityType, refers))
                    yield return statement;
            }
            else
            {
                var cleared = key.Properties.Where(column => column.IsNullable).Select(column => $"{Columns([column])} = NULL");
                yield return $"UPDATE {Table(key.DeclaringEntityType)} SET {string.Join(", ", cleared)} WHERE {refers}";
            }
        }

        yield return $"DELETE FROM {Table(type)} WHERE {condition}";
    }

    private static string Table(IEntityType type) => $"\"{type.GetTableName()}\"";

    private static string Columns(IEnumerable<IProperty> properties) =>
        string.Join(", ", properties.Select(property => $"\"{property.GetColumnName()}\""));
}
