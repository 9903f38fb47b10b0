using System.Collections.Immutable;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization.Metadata;
using WebDim.Documents.Json;
using WebDim.Documents.Kinds;
using WebDim.Domain.Sizes;

namespace WebDim.Coursework.Assignments.VariantTables;

/// <summary>
/// Lists a document's fields and names them. It goes by the types of the problem's record, so it knows no kind.
/// </summary>
internal sealed class SlotFinder
{
    /// <summary>Fields that only label or draw the problem.</summary>
    private static readonly HashSet<string> Passed =
        ["title", "name", "picture", "shape", "section", "mechanism", "sketch", "part", "simulate"];

    /// <summary>
    /// Numbers that belong to the method or the structure. A column may set them, but the ready table has none.
    /// </summary>
    private static readonly HashSet<string> Settings = ["ratio", "count", "round", "factor", "fromLinks"];

    private readonly List<Slot> slots = [];

    public static IReadOnlyList<Slot> Of(JsonObject document, Type problem)
    {
        var finder = new SlotFinder();
        finder.Visit(document, problem, new Place([], "", [], ""));
        finder.Name();
        return finder.slots;
    }

    private static SlotSort? SortOf(Type type, JsonNode? node, string field)
    {
        if (type == typeof(string))
        {
            var text = node?.ToString() ?? "";
            var isSize = ExampleSizes.SizeFields.Contains(field) || field == "width";
            var isListedName = node?.Parent is JsonArray && text is [not 'Ø', ..] && char.IsLetter(text[0]);
            return isSize && !isListedName ? SlotSort.Size : SlotSort.Word;
        }

        return type == typeof(Numeral) || (type == typeof(Numerals) && node is not JsonArray) ? SlotSort.Numeral
            : type == typeof(int) || type == typeof(long) || type == typeof(decimal) || type == typeof(double) ? SlotSort.Number
            : type == typeof(bool) ? SlotSort.Flag
            : type.IsEnum ? SlotSort.Word
            : null;
    }

    private void Visit(JsonNode? node, Type type, Place place)
    {
        type = Nullable.GetUnderlyingType(type) ?? type;
        if (SortOf(type, node, place.Field) is { } sort)
        {
            Add(node, sort, place);
        }
        else if (node is JsonArray items)
        {
            var element = type == typeof(Numerals) ? typeof(Numeral) : DocumentJson.Options.GetTypeInfo(type).ElementType!;
            foreach (var (index, item) in items.Index())
                Visit(item, element, place.Item(index));
        }
        else if (node is JsonObject members)
        {
            var record = DocumentJson.Options.GetTypeInfo(type);
            var owner = members["name"] is JsonValue name && name.ToString().Trim() is { Length: > 0 } own
                ? place.Named(own)
                : place;
            var fields = record.Kind == JsonTypeInfoKind.Dictionary
                ? members.Select(member => (Name: member.Key, Type: record.ElementType!))
                : record.Properties.Select(property => (property.Name, Type: property.PropertyType));
            foreach (var field in fields.Where(field => !Passed.Contains(field.Name)))
                Visit(members[field.Name], field.Type, owner.Member(field.Name));
        }
    }

    private void Add(JsonNode? node, SlotSort sort, Place place)
    {
        var owner = place.Owners.LastOrDefault();
        var shortest = owner is null ? place.Tail : place.Tail == "size" ? owner : $"{owner}.{place.Tail}";
        var text = node?.ToString();
        var isFigure = sort is SlotSort.Size or SlotSort.Numeral or SlotSort.Number;
        slots.Add(new Slot(place.Path, sort, text)
        {
            Owner = owner,
            Steps = place.Steps,
            Candidates = [shortest, .. place.Owners.SkipLast(1).Select(outer => $"{outer}.{shortest}")],
            IsOffered = isFigure && text is not null && text.Any(char.IsAsciiDigit) && !Settings.Contains(place.Field),
        });
    }

    /// <summary>A field that the document states has the first claim to a name. One that gets none goes by its path.</summary>
    private void Name()
    {
        HashSet<string> taken = [];
        foreach (var alike in slots.GroupBy(slot => slot.Text is null).OrderBy(alike => alike.Key))
        {
            var claims = alike.SelectMany(slot => slot.Candidates.Distinct()).CountBy(name => name).ToDictionary();
            foreach (var slot in alike)
                slot.Name = slot.Candidates.FirstOrDefault(name => claims[name] == 1 && !taken.Contains(name)) ?? slot.Path;
            taken.UnionWith(claims.Keys);
        }

        // A document without figures varies by what its named items refer to.
        if (!slots.Exists(slot => slot.IsOffered))
        {
            foreach (var slot in slots.Where(slot => slot is { Owner: not null, Text: not null, Sort: SlotSort.Word }))
                slot.IsOffered = true;
        }
    }

    /// <param name="Owners">The names of the items that hold the field, the outermost first.</param>
    /// <param name="Tail">The way from the innermost of them, with items counted from 1.</param>
    private sealed record Place(ImmutableList<object> Steps, string Path, ImmutableList<string> Owners, string Tail)
    {
        public string Field => Steps.OfType<string>().LastOrDefault() ?? "";

        public Place Member(string field) => new(Steps.Add(field), Joined(Path, field), Owners, Joined(Tail, field));

        public Place Item(int index) => new(Steps.Add(index), $"{Path}[{index}]", Owners, $"{Tail}[{index + 1}]");

        public Place Named(string name) => this with { Owners = Owners.Add(name), Tail = "" };

        private static string Joined(string start, string field) => start.Length == 0 ? field : $"{start}.{field}";
    }
}
