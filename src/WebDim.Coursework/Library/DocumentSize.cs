using Microsoft.EntityFrameworkCore;
using WebDim.Coursework.Storage;

namespace WebDim.Coursework.Library;

/// <param name="Bytes">Of its JSON, as UTF-8.</param>
internal sealed record DocumentSize(Guid Id, Guid OwnerId, int Version, int Bytes)
{
    /// <summary>Of these users' documents, less the sealed ones.</summary>
    /// <remarks>Both databases have <c>octet_length</c>, which knows a text's bytes without reading them.</remarks>
    public static Task<List<DocumentSize>> AllOfAsync(WebDimDb db, List<Guid> owners) => db.Database.SqlQuery<DocumentSize>($"""
        SELECT d."Id", d."OwnerId", d."Version", octet_length(d."Json") AS "Bytes"
        FROM "Documents" d JOIN "AspNetUsers" u ON u."Id" = d."OwnerId"
        WHERE u."SealedUtc" IS NULL OR d."UpdatedUtc" > u."SealedUtc"
        """).Where(size => EF.Parameter(owners).Contains(size.OwnerId)).ToListAsync();
}
