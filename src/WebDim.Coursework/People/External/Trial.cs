using WebDim.Domain;

namespace WebDim.Coursework.People.External;

public enum StepOutcome
{
    Passed,

    /// <summary>It could not be checked, or may give trouble.</summary>
    Doubtful,
    Failed,
}

public sealed record TrialStep(StepOutcome Outcome, Message Text);

/// <summary>The steps of reaching a source, as far as they went. A step fails by throwing <see cref="RefusedException"/>.</summary>
internal sealed class Trial
{
    private readonly List<TrialStep> steps = [];

    /// <summary>How long any one step may take.</summary>
    public static TimeSpan Patience { get; } = TimeSpan.FromSeconds(10);

    public static async Task<IReadOnlyList<TrialStep>> RunAsync(Func<Trial, Task> attempt)
    {
        var trial = new Trial();
        try
        {
            await attempt(trial);
            return trial.steps;
        }
        catch (RefusedException refused)
        {
            return [.. trial.steps, new(StepOutcome.Failed, refused.Reason)];
        }
    }

    public void Pass(string key, params object[] arguments) => steps.Add(new(StepOutcome.Passed, new Message(key, arguments)));

    public void Doubt(string key, params object[] arguments) => steps.Add(new(StepOutcome.Doubtful, new Message(key, arguments)));
}
