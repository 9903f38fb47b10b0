namespace WebDim.Domain.Solutions;

/// <summary>A solver's working, findings and results. A kind derives from it to carry what its figures need.</summary>
public class Solution(Working working)
{
    private IReadOnlyList<Step>? steps;
    private List<(string? Subject, TermsValue Chain)>? chains;
    private ILookup<string?, Finding>? byPath;

    public Status Status { get; } = working.Status;

    /// <summary>False where the document asks for results and sets them no limits, so that nothing can be said to hold.</summary>
    public bool HasRequirement { get; } = working.HasRequirement;

    public IReadOnlyList<Section> Sections { get; private set; } = [.. working.Sections];

    public IReadOnlyList<Step> Steps => steps ??= [.. Sections.SelectMany(section => section.Steps)];

    public IReadOnlyList<Finding> Findings { get; private set; } = working.Findings;

    /// <summary>Each link under its own name, and the kind's other results.</summary>
    public IReadOnlyDictionary<string, Value> Values { get; } = working.Values;

    internal int StepCount => Sections.Sum(section => section.Steps.Count);

    private List<(string? Subject, TermsValue Chain)> Chains => chains ??=
        [.. Steps.Where(step => step.Value is TermsValue).Select(step => (step.Subject, (TermsValue)step.Value))];

    /// <summary>A solution that is nothing but findings.</summary>
    public static Solution Of(params IEnumerable<Finding> findings)
    {
        var working = new Working();
        foreach (var finding in findings)
            working.Report(finding);
        return new Solution(working);
    }

    /// <summary>The fault in a field such as <c>links[2].size</c>, if it has one.</summary>
    public Finding? FaultAt(string path) => (byPath ??= Findings.ToLookup(finding => finding.Path))[path].FirstOrDefault();

    /// <summary>
    /// For a step that reports on a student's own work: the readings or choices behind it. It is then judged by theirs alone,
    /// never by the solver's value, and earns nothing while one of them is missing.
    /// </summary>
    public virtual IReadOnlyList<Step> RestsOn(Step step) => [];

    /// <summary>What lights up with a selected link: by default, the links of each chain step whose subject it is.</summary>
    public virtual IEnumerable<string> Related(string subject) =>
        Chains.Where(step => step.Subject == subject).SelectMany(step => step.Chain.Terms).Select(term => term.Name);

    /// <summary>The same solution with other lists of the same steps, which <see cref="Related"/> does not read.</summary>
    /// <param name="stepsOf">Given a section's place and the number of its steps.</param>
    internal Solution WithSteps(Func<int, int, IReadOnlyList<Step>> stepsOf)
    {
        var copy = (Solution)MemberwiseClone();
        copy.Sections = [.. Sections.Select((section, place) => section with { Steps = stepsOf(place, section.Steps.Count) })];
        copy.chains = Chains;
        copy.steps = null;
        return copy;
    }

    /// <summary>The same solution with these notes after its own findings.</summary>
    internal Solution WithNotes(IEnumerable<Finding> notes)
    {
        var copy = (Solution)MemberwiseClone();
        copy.Findings = [.. Findings, .. notes];
        copy.byPath = null;
        return copy;
    }
}
