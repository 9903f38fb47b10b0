using WebDim.Coursework.Labs.RealParts;
using WebDim.Domain.Sizes;

namespace WebDim.Coursework.Tests.Labs.RealParts;

public sealed class ReadingParserTests
{
    [Theory]
    [InlineData("29.95", 29.95)]
    [InlineData(" 29,95\t", 29.95)]
    [InlineData("+0029.950", 29.95)]
    [InlineData("+  29.95 mm", 29.95)]
    [InlineData("29,95ММ", 29.95)]
    [InlineData("29ю95ьь", 29.95)]
    [InlineData("29б95", 29.95)]
    [InlineData("-.02", -0.02)]
    [InlineData("1.1790in", 29.9466)]
    [InlineData("1\"", 25.4)]
    [InlineData("35 мкм", 0.035)]
    public void What_instruments_type_is_read(string text, double millimetres) =>
        Assert.Equal((decimal)millimetres, ReadingParser.Parse(text, SizeUnit.Millimetre).Value);

    [Theory]
    [InlineData("1.179", 1.179)]
    [InlineData("1.179 in", 1.179)]
    [InlineData("12.7 mm", 0.5)]
    public void A_size_in_inches_takes_bare_numbers_as_inches(string text, double inches) =>
        Assert.Equal((decimal)inches, ReadingParser.Parse(text, SizeUnit.Inch).Value);

    [Theory]
    [InlineData("")]
    [InlineData("mm")]
    [InlineData("29.9529.96")]
    [InlineData("29.95 29.96")]
    [InlineData("29.95 cm")]
    [InlineData("30h11")]
    [InlineData("2995299")]
    [InlineData("1.0000000000000000000000000000000000000000 in")]
    public void Anything_else_is_refused(string text) => Assert.False(ReadingParser.Parse(text, SizeUnit.Millimetre).Success);
}
