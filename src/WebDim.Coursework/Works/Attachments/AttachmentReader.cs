using System.Globalization;
using WebDim.Documents.Figures.Pictures;

namespace WebDim.Coursework.Works.Attachments;

/// <summary>Turns an upload into what is stored.</summary>
internal static class AttachmentReader
{
    /// <summary>A PDF names its index and its end within this many last bytes.</summary>
    private const int PdfTail = 2048;

    /// <summary>Decoding takes memory, so a class that uploads at the deadline takes turns.</summary>
    private static readonly SemaphoreSlim Decoders = new(2);

    /// <summary>A photo is shrunk and encoded anew; a PDF stays as it is, and is never parsed on the server.</summary>
    /// <exception cref="RefusedException">It is neither, or it is damaged.</exception>
    public static async Task<(AttachmentFormat Format, byte[] Content)> ReadAsync(string shownName, byte[] upload)
    {
        if (upload.AsSpan().StartsWith("%PDF-"u8))
        {
            return IsWholePdf(upload)
                ? (AttachmentFormat.Pdf, upload)
                : throw new RefusedException("attachment.broken-pdf", shownName);
        }

        if (!Photo.IsImage(upload))
            throw new RefusedException("attachment.wrong-kind", shownName);

        await Decoders.WaitAsync();
        try
        {
            var photo = await Task.Run(() => Photo.Shrink(upload));
            if (!photo.Success)
                throw new RefusedException("attachment.bad-photo", shownName, photo.Error);
            return (Photo.IsJpeg(photo.Value) ? AttachmentFormat.Jpeg : AttachmentFormat.Png, photo.Value);
        }
        finally
        {
            Decoders.Release();
        }
    }

    /// <summary>Without folders, the extension, and the invisible signs that can make a name read backwards.</summary>
    public static string NameOf(string fileName)
    {
        var last = fileName[(fileName.LastIndexOfAny(['/', '\\']) + 1)..];
        var stem = last.LastIndexOf('.') is > 0 and var dot ? last[..dot] : last;
        var visible = string.Concat(stem.Where(letter => char.GetUnicodeCategory(letter) != UnicodeCategory.Format));
        return Typed.Line(visible, Attachment.NameLength) is { Length: > 0 } name ? name : "file";
    }

    private static bool IsWholePdf(byte[] file)
    {
        var content = file.AsSpan().TrimEnd((byte)0);
        var tail = content[Math.Max(0, content.Length - PdfTail)..];
        return tail.IndexOf("startxref"u8) >= 0 && tail.IndexOf("%%EOF"u8) >= 0;
    }
}
