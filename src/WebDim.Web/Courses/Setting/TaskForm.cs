using WebDim.Coursework;
using WebDim.Coursework.Assignments;
using WebDim.Coursework.Marking;
using WebDim.Documents.Texts;
using WebDim.Domain;
using WebDim.Domain.Sizes;

namespace WebDim.Web.Courses.Setting;

/// <summary>One task of the assignment form, as typed.</summary>
public sealed class TaskForm
{
    private readonly TaskPlan plan;

    public TaskForm(TaskSource source, TaskPlan plan, Language language)
    {
        this.plan = plan;
        Source = source;
        Points = plan.Points;
        HandPoints = plan.HandPoints;
        var asked = (plan.Asked ?? source.Usual).ToDictionary(role => role.Role);
        Steps =
        [
            .. source.Roles.Select(role => asked.GetValueOrDefault(role) is { } given
                ? new StepForm(role) { IsAsked = true, Weight = language.Number(given.Weight), Within = given.Within is { } within ? language.Number(within, 9) : "" }
                : new StepForm(role)),
        ];
    }

    public TaskSource Source { get; }

    public int Points { get; set; }

    public int HandPoints { get; set; }

    public IReadOnlyList<StepForm> Steps { get; }

    /// <exception cref="RefusedException">A weight or a margin is not a number.</exception>
    public TaskPlan ToPlan() =>
        plan with { Points = Points, HandPoints = HandPoints, Asked = [.. Steps.Where(step => step.IsAsked).Select(step => step.ToAsked())] };
}

public sealed class StepForm(string role)
{
    public string Role => role;

    public bool IsAsked { get; set; }

    public string Weight { get; set; } = "1";

    /// <summary>Empty for each step's own margin.</summary>
    public string Within { get; set; } = "";

    internal Asked ToAsked() => new(role, Read(Weight), string.IsNullOrWhiteSpace(Within) ? null : Read(Within));

    private decimal Read(string typed)
    {
        var number = Numeral.Parse(typed);
        return number.Success ? number.Value : throw new RefusedException("assignment.bad-number", new Message(role), number.Error);
    }
}
