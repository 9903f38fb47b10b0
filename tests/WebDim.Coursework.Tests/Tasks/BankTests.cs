using WebDim.Coursework.Marking;
using WebDim.Coursework.Tasks;
using WebDim.Documents.Texts;

namespace WebDim.Coursework.Tests.Tasks;

[Trait("Category", "Slow")]
public sealed class BankTests
{
    public static TheoryData<string> Tasks => [.. BankTask.All.Select(task => task.Id)];

    // Every variant of a table, but only the first seeds of a generator: `webdim bank check` tries a hundred.
    [Theory]
    [MemberData(nameof(Tasks))]
    public void Right_answers_earn_full_marks_and_spoiled_ones_less(string id) =>
        Assert.Empty(BankCheck.Faults(BankTask.Named(id)!, BankTask.Named(id) is DesignTask or { Kind.IsTaskOnly: true } ? 8 : 30).Select(fault => $"{fault.Variant}: {Language.English[fault.Reason]}"));

    [Theory]
    [MemberData(nameof(Tasks))]
    public void A_number_always_gives_the_same_variant_and_others_give_others(string id)
    {
        var task = BankTask.Named(id)!;

        Assert.Equal(task.Variant(2), task.Variant(2));
        Assert.InRange(Enumerable.Range(1, 10).Select(number => task.Variant(number).Document).Distinct().Count(), 7, 10);
        Assert.Subset(Asked.AllOf(task).Select(asked => asked.Role).ToHashSet(), Asked.UsualFor(task).Select(asked => asked.Role).ToHashSet());
    }

    [Theory]
    [InlineData("230107", 32, 7)]
    [InlineData("230132", 32, 32)]
    [InlineData("230133", 32, 1)]
    [InlineData("230100", 32, 4)]
    [InlineData("230100", null, 100)]
    [InlineData("ЗК-23/45 з", 32, 13)]
    [InlineData("7", 32, 7)]
    [InlineData("none", 32, null)]
    public void The_variant_follows_the_last_two_digits(string recordBook, int? count, int? variant) => Assert.Equal(variant, VariantNumber.OfRecordBook(recordBook, count));

    // Worked by hand from the printed tables.
    [Theory]
    [InlineData("chain-table", 1, "N", 4.5, 5.4)]
    [InlineData("chain-table", 4, "N", 9.0, 11.0)]
    [InlineData("chain-table", 21, "N", -7.0, -5.6)]
    [InlineData("chain-compensating", 1, "N", 4.7, 5.8)]
    [InlineData("chain-compensating", 10, "A1", 49.295, 49.945)]
    public void A_tables_variant_has_the_printed_data(string id, int number, string link, double min, double max)
    {
        var size = new Paper(BankTask.Named(id)!.Variant(number)).Solution.Values[link].AsSize;

        Assert.Equal(((decimal)min, (decimal)max), (size.Min, size.Max));
    }

    [Fact]
    public void An_unsolvable_document_cannot_be_set()
    {
        const string Document = """{"format":1,"kind":"chain","closing":{"name":"N"},"links":[{"name":"A","size":"abc","ratio":1}]}""";
        var text = new Bilingual("", "");

        Assert.Equal("bank.unsolvable", BankCheck.Fault(new Variant("own", 1, text, text, Document))?.Key);
    }
}
