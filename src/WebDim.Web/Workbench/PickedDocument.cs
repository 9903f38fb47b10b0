using Microsoft.AspNetCore.Components.Forms;
using WebDim.Documents.Json;
using WebDim.Domain;
using WebDim.Web.Hosting.Budget;
using WebDim.Web.Workbench.Files;

namespace WebDim.Web.Workbench;

/// <summary>A document that the user picks from their disk.</summary>
internal static class PickedDocument
{
    public static async Task<Reading> ReadAsync(IBrowserFile picked) =>
        await PickedFile.ReadAsync(picked) is { } file ? DocumentReader.Read(file.Content) : DocumentReader.TooLarge;

    /// <summary>
    /// The same for a document that is to join an open one. It is refused unless there is room to solve and draw it.
    /// </summary>
    public static async Task<Reading> ReadAsync(IBrowserFile picked, PageBudget budget)
    {
        using var memory = budget.NewHold();
        var weight = new DocumentWeight(picked.Size, PictureLetters: 0);
        if (picked.Size <= Limits.DocumentBytes && memory.TryResize(weight.Closed) is { } noRoomToRead)
            return Reading.Refused("busy", noRoomToRead);
        var reading = await ReadAsync(picked);
        if (reading.Problem is null)
            return reading;
        var open = DocumentWeight.Of(DocumentWriter.Write(reading.Problem)).Open(steps: 0);
        return memory.TryResize(open) is { } noRoomToSolve ? Reading.Refused("busy", noRoomToSolve) : reading;
    }
}
