using System.Text.Json.Serialization;
using WebDim.Domain;
using WebDim.Domain.Standards;

namespace WebDim.Coursework.Tasks.Bodies;

/// <summary>A way to cast a housing or a bracket of grey iron.</summary>
/// <param name="Class">The accuracy class by GOST 26645-85, which gives the casting's tolerances.</param>
/// <param name="Series">The series of allowances by the same standard, from 1 to 18.</param>
public sealed record CastingMethod(string Name, string Class, int Series)
{
    public static IReadOnlyList<CastingMethod> All { get; } =
    [
        .. ReferenceTable.Load("casting-methods.csv", typeof(CastingMethod)).Rows
            .Select(row => new CastingMethod(row["name"], row["class"], (int)row.Number("series"))),
    ];

    [JsonIgnore]
    public Message Title => new($"design.casting.{Name}");

    public static CastingMethod? Named(string? name) => All.FirstOrDefault(method => method.Name == name);
}
