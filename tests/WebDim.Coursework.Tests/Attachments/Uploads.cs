using System.Text;
using SkiaSharp;

namespace WebDim.Coursework.Tests.Attachments;

/// <summary>Files as a student's phone or scanner makes them.</summary>
internal static class Uploads
{
    public const string Secret = "56.8431N 60.6454E";

    /// <summary>
    /// A white JPEG whose first stored corner is red, with an Exif block that holds the orientation and <see cref="Secret"/>.
    /// </summary>
    public static byte[] Photo(int width = 400, int height = 300, byte orientation = 1)
    {
        using var pixels = new SKBitmap(width, height);
        using var canvas = new SKCanvas(pixels);
        using var red = new SKPaint { Color = SKColors.Red };
        canvas.Clear(SKColors.White);
        canvas.DrawRect(0, 0, width / 4f, height / 4f, red);
        using var jpeg = pixels.Encode(SKEncodedImageFormat.Jpeg, 90);
        byte[] exif =
        [
            .. "Exif\0\0MM\0*"u8, 0, 0, 0, 8, 0, 1, 0x01, 0x12, 0, 3, 0, 0, 0, 1, 0, orientation, 0, 0, 0, 0, 0, 0,
            .. Encoding.ASCII.GetBytes(Secret),
        ];
        return [0xFF, 0xD8, 0xFF, 0xE1, 0, (byte)(exif.Length + 2), .. exif, .. jpeg.ToArray()[2..]];
    }

    /// <summary>Only the outline of a PDF, round seeded bytes of every value.</summary>
    public static byte[] Pdf(int kilobytes = 1, int seed = 0)
    {
        var body = new byte[kilobytes * 1024];
        new Random(seed).NextBytes(body);
        return [.. "%PDF-1.7\n"u8, .. body, .. "\nstartxref\n9\n%%EOF\n"u8];
    }
}
