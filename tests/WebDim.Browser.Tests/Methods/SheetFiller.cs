using Microsoft.Playwright;
using WebDim.Coursework.Marking;
using WebDim.Documents.Texts;
using WebDim.Domain.Solutions;

namespace WebDim.Browser.Tests.Methods;

/// <summary>Enters answers on an open answer sheet with a student's own controls.</summary>
internal sealed class SheetFiller(IPage page, Language language)
{
    public async Task EnterAsync(Step step, Value value)
    {
        var question = Question(step.Id);

        // A long sheet draws an editor when it comes on screen.
        if (value is TermsValue or EdgesValue)
            await question.EvaluateAsync("element => element.scrollIntoView({ block: 'center', behavior: 'instant' })");
        switch (value)
        {
            case TermsValue chain:
                foreach (var term in chain.Terms)
                    await PressAsync(question, term.Name, times: term.Ratio > 0 ? 1 : 2);
                await Assertions.Expect(question.Locator("[data-option].minus")).ToHaveCountAsync(chain.Terms.Count(term => term.Ratio < 0));
                await Assertions.Expect(question.Locator("[data-option].plus"))
                    .ToHaveCountAsync(chain.Terms.Count(term => term.Ratio > 0));
                break;
            case EdgesValue graph:
                await DrawAsync(step.Id, graph.Edges);
                break;
            case NamesValue { Names.Count: 0 }:
                await question.Locator("[data-none]").ClickAsync();
                break;
            case NamesValue names:
                foreach (var name in names.Names)
                    await PressAsync(question, name, times: 1);
                await Assertions.Expect(question.Locator("[aria-pressed=true]")).ToHaveCountAsync(names.Names.Count);
                break;
            case ChoiceValue choice:
                await question.Locator("select").SelectOptionAsync(new SelectOptionValue { Label = language[choice.Label] });
                break;
            default:
                await question.Locator("input").FillAsync(AnswerKey.Entered(value, language).Text!);
                break;
        }
    }

    /// <summary>The first edge is dragged on the canvas, and the others are picked from the lists.</summary>
    private async Task DrawAsync(string step, IReadOnlyList<Edge> edges)
    {
        var question = Question(step);
        await question.Locator("[data-attached]").WaitForAsync();
        await question.Locator($"[data-vertex='{edges[0].From}']").DragToAsync(question.Locator($"[data-vertex='{edges[0].To}']"), new() { Force = true, Steps = 3 });
        await Assertions.Expect(question.Locator(".chip")).ToHaveCountAsync(1);
        foreach (var edge in edges.Skip(1))
        {
            await question.Locator("[data-edge-from]").SelectOptionAsync(new SelectOptionValue { Label = edge.From });
            await question.Locator("[data-edge-to]").SelectOptionAsync(new SelectOptionValue { Label = edge.To });
            await question.Locator("[data-edge-add]:enabled").PressAsync("Enter");
        }

        await Assertions.Expect(question.Locator(".chip")).ToHaveCountAsync(edges.Count);
    }

    /// <summary>From the keyboard, since a chip changes its width when it is pressed and shifts its neighbours.</summary>
    private static async Task PressAsync(ILocator question, string option, int times)
    {
        for (var press = 0; press < times; press++)
            await question.Locator($"[data-option='{option}']").PressAsync("Enter");
    }

    private ILocator Question(string step) => page.Locator($"[data-question='{step}']");
}
