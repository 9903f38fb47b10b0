using WebDim.Domain.Sizes;
using WebDim.Domain.Solutions;

namespace WebDim.Domain.Tests.Solutions;

public sealed class ValueTextTests
{
    [Fact]
    public void A_chain_prints_its_terms() =>
        Assert.Equal("TermsValue { +1 A1, -0.5 A2 }", new TermsValue([new("A1", 1), new("A2", -0.5m)]).ToString());

    [Fact]
    public void Every_value_that_is_no_number_prints_and_says_so_when_it_is_taken_for_one()
    {
        Value[] values =
        [
            Size.Exact(5), ChoiceValue.Named("H7"), new TermsValue([]), new EdgesValue([]), new NamesValue([]), new ListValue([]),
            MapValue.Of(), new Table("sizes", Message.Verbatim("Sizes"), [], []),
        ];

        Assert.All(values, value => Assert.Matches(
            $"^{value.GetType().Name} {{.*}} is not a number.$",
            Assert.Throws<InvalidOperationException>(() => value.AsNumber).Message));
    }
}
