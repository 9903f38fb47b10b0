using System.Collections.Immutable;
using System.Text.Json;
using System.Text.Json.Serialization;
using WebDim.Domain.Solutions;

namespace WebDim.Coursework.Marking;

/// <summary>What a student gave for one step, as they gave it. Only the member that suits the step is set.</summary>
public sealed record Answer
{
    /// <summary>A number or a size as typed, or a choice's option.</summary>
    public string? Text { get; init; }

    /// <summary>A chain's links, each with the ratio +1 or −1.</summary>
    public ImmutableList<Term>? Terms { get; init; }

    public ImmutableList<Edge>? Edges { get; init; }

    /// <summary>An empty list is an answer: "none".</summary>
    public ImmutableList<string>? Names { get; init; }

    /// <summary>For a reading taken on the bench: the text keys of what was noted of how it was taken. It changes no mark.</summary>
    public ImmutableList<string>? Technique { get; init; }

    [JsonIgnore]
    public bool IsBlank => string.IsNullOrWhiteSpace(Text) && Terms is null or [] && Edges is null or [] && Names is null;
}

/// <summary>A student's answers to one variant, by step id.</summary>
public sealed class Answers
{
    /// <summary>In characters: about a page and a half of the note.</summary>
    public const int LongestConclusions = 3000;

    /// <summary>No step has this id.</summary>
    private const string ConclusionsId = "#conclusions";

    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web) { DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull };

    private readonly ImmutableSortedDictionary<string, Answer> byStep;

    private Answers(ImmutableSortedDictionary<string, Answer> byStep) => this.byStep = byStep;

    public static Answers None { get; } = new(ImmutableSortedDictionary.Create<string, Answer>(StringComparer.Ordinal));

    /// <summary>What the student wrote under "Conclusions"; null if nothing.</summary>
    public string? Conclusions => this[ConclusionsId]?.Text;

    public Answer? this[string step] => byStep.GetValueOrDefault(step);

    /// <summary>Reads what <see cref="ToJson"/> wrote; an empty text is no answers.</summary>
    public static Answers FromJson(string? json) =>
        string.IsNullOrEmpty(json) ? None : new(None.byStep.AddRange(JsonSerializer.Deserialize<Dictionary<string, Answer>>(json, Json) ?? []));

    /// <summary>Null takes the answer back.</summary>
    public Answers With(string step, Answer? answer) => new(answer is null ? byStep.Remove(step) : byStep.SetItem(step, answer));

    public Answers With(string step, string text) => With(step, new Answer { Text = text });

    public Answers WithConclusions(string text) => With(ConclusionsId, text.Length == 0 ? null : new Answer { Text = text });

    public string ToJson() => JsonSerializer.Serialize(byStep, Json);
}
