using WebDim.Coursework.Marking;
using WebDim.Coursework.Tasks;
using WebDim.Documents.Texts;
using WebDim.Domain.Processes;
using WebDim.Domain.Solutions;

namespace WebDim.Coursework.Tests.Tasks;

/// <summary>A sheet asks what its statement says, and tells no more.</summary>
public class PosedStepTests
{
    [Fact]
    public void A_limit_is_asked_without_saying_which_one()
    {
        var limits = new Paper(BankTask.Named("process-shaft")!.Variant(1), [new Asked(ProcessRoles.Limit)]).Questions;

        Assert.True(limits.DistinctBy(question => question.Step.Title.Key).Count() > 1);
        Assert.All(limits, question => Assert.Equal(
            ($"{question.Step.Subject}: the limit or the mean that its chain gives", Symbol.None),
            (Language.English[question.Posed.Title], question.Posed.Symbol)));
    }

    [Fact]
    public void Work_1_asks_for_no_statistics()
    {
        var task = BankTask.Named("chain-compensating")!;
        var asked = Asked.UsualFor(task);
        var roles = Enumerable.Range(1, task.Count!.Value).SelectMany(number => new Paper(task.Variant(number), asked).Questions)
            .Select(question => question.Role["chain.role.".Length..]);

        Assert.Equal(["counted", "deviations", "links", "mid-deviation", "nominal", "tolerance"], roles.Distinct().Order());
    }
}
