using System.Text.RegularExpressions;

namespace WebDim.Coursework.Tests;

/// <summary>The folders are those of the diagram in the architecture page.</summary>
public sealed partial class LayoutTests
{
    /// <summary>Each may use only those before it.</summary>
    private static readonly string[] Order =
    [
        "Storage", "People", "Library", "Tasks", "Kinds", "Marking", "Courses", "Assignments", "Works", "Grading", "Labs", "Exports",
        "Lms", "ReadyCourses",
    ];

    private static readonly string Checkout = Repository.Root;

    [Fact]
    public void Courseworks_folders_use_each_other_in_one_direction()
    {
        var backward =
            from folder in Order
            from file in Directory.GetFiles(Path.Combine(Checkout, "src", "WebDim.Coursework", folder), "*.cs", SearchOption.AllDirectories)
            where Path.GetFileName(file) != "WebDimDb.cs" && !file.Contains("Migrations", StringComparison.Ordinal)
            from used in FoldersUsed(File.ReadAllText(file))
            where Array.IndexOf(Order, used) > Array.IndexOf(Order, folder)
            select $"{folder}/{Path.GetFileName(file)} uses {used}";

        Assert.Equal(Order.Order(), FoldersOf("WebDim.Coursework").Order());
        Assert.Empty(backward);
    }

    [Theory]
    [InlineData("using WebDim.Coursework.Labs;", "Labs")]
    [InlineData("using static WebDim.Coursework.Storage.Live.Topics;", "Storage")]
    [InlineData("var book = new Grading.Gradebook(db.Works.Count());", "Grading")]
    public void A_use_of_a_folder_is_seen_however_it_is_written(string source, string folder) =>
        Assert.Equal([folder], FoldersUsed(source));

    [Theory]
    [InlineData("WebDim.Domain")]
    [InlineData("WebDim.Documents")]
    [InlineData("WebDim.Coursework")]
    [InlineData("WebDim.Web")]
    public void A_project_has_few_folders_and_the_architecture_page_names_each(string project)
    {
        var page = File.ReadAllText(Path.Combine(Checkout, "docs", "developing", "architecture.md"));
        var diagram = page.Split("```")[1].Split("src/").Single(part => part.StartsWith(project + "/", StringComparison.Ordinal));

        Assert.InRange(FoldersOf(project).Count, 2, 14);
        Assert.Equal(FoldersOf(project).Order(), FolderInDiagram().Matches(diagram).Select(folder => folder.Groups[1].Value).Order());
    }

    /// <summary>By a namespace in full, or by a type's name after its folder's.</summary>
    private static IEnumerable<string> FoldersUsed(string source)
    {
        var byNamespace = Namespace().Matches(source).Select(match => match.Groups[1].Value);
        var byType = QualifiedName().Matches(source)
            .Where(match => typeof(CourseworkServices).Assembly.GetType($"WebDim.Coursework.{match.Value}") is not null)
            .Select(match => match.Groups[1].Value);
        return byNamespace.Concat(byType).Distinct();
    }

    private static List<string> FoldersOf(string project) =>
    [
        .. new DirectoryInfo(Path.Combine(Checkout, "src", project)).GetDirectories()
            .Where(folder => folder.Name is not ("bin" or "obj") && folder.EnumerateFiles("*", SearchOption.AllDirectories).Any())
            .Select(folder => folder.Name),
    ];

    [GeneratedRegex(@"WebDim\.Coursework\.(\w+)")]
    private static partial Regex Namespace();

    [GeneratedRegex(@"(?<![\w.])([A-Z]\w+)\.[A-Z]\w+")]
    private static partial Regex QualifiedName();

    [GeneratedRegex(@"^ +(\w+)/ ", RegexOptions.Multiline)]
    private static partial Regex FolderInDiagram();
}
