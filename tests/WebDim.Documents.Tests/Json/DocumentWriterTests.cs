using System.Text.Json.Nodes;
using WebDim.Documents.Json;
using WebDim.Documents.Kinds;
using WebDim.Documents.Texts;
using WebDim.Domain.Processes;

namespace WebDim.Documents.Tests.Json;

public sealed class DocumentWriterTests
{
    private const string Title = "Вал \"A\" \\ <b>\n{}";

    [Fact]
    public void Every_document_is_evenly_indented_JSON_that_starts_with_its_format_kind_and_title()
    {
        var problems = Example.All.Select(example => example.Open(Language.Russian))
            .Concat(Kind.All.Select(kind => kind.NewProblem(Language.English)));

        Assert.All(problems, problem =>
        {
            var text = DocumentWriter.Write(problem with { Title = Title });
            var fields = JsonNode.Parse(text)!.AsObject();
            Assert.Equal(fields.ToJsonString(DocumentJson.Options) + "\n", text);
            Assert.Equal(["format", "kind", "title"], fields.Take(3).Select(field => field.Key));
            Assert.Equal(Title, (string?)fields["title"]);
        });
    }

    [Fact]
    public void An_empty_document_has_only_its_format_and_kind() =>
        Assert.Equal("{\n  \"format\": 1,\n  \"kind\": \"process\"\n}\n", DocumentWriter.Write(new ProcessProblem()));
}
