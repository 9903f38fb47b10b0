using SkiaSharp;
using WebDim.Domain;
using WebDim.Domain.Sketches;

namespace WebDim.Documents.Figures.Pictures;

/// <summary>Makes a document's picture of an uploaded file. Only its pixels are kept: it is always encoded anew.</summary>
internal static class PictureImport
{
    /// <summary>Of what a browser sends, which has already cut the picture to <see cref="Limits.PictureSide"/>.</summary>
    public const int UploadBytes = 16 * 1024 * 1024;

    private const int JpegQuality = 82;
    private const double ShrinkStep = 0.8;

    /// <summary>A line drawing stays a PNG. A photograph becomes a JPEG, and shrinks until it fits <see cref="Limits.PictureBytes"/>.</summary>
    public static Parsed<Picture> Of(byte[] file)
    {
        var decoded = Raster.Decode(file, Limits.PictureSide);
        if (!decoded.Success)
            return decoded.Error;

        using var pixels = decoded.Value;
        var (fitted, isJpeg) = Fitted(pixels, tryPng: true);
        return new Picture { Image = Raster.AddressOf(fitted, isJpeg) };
    }

    /// <summary>The pixels as a file of at most <see cref="Limits.PictureBytes"/>.</summary>
    public static (byte[] File, bool IsJpeg) Fitted(SKBitmap pixels, bool tryPng)
    {
        if (tryPng && FileOf(pixels, asJpeg: false) is { Length: <= Limits.PictureBytes } png)
            return (png, false);
        for (var scale = 1.0; ; scale *= ShrinkStep)
        {
            var size = new SKSizeI(Math.Max(1, (int)(pixels.Width * scale)), Math.Max(1, (int)(pixels.Height * scale)));
            using var smaller = pixels.Resize(size, new SKSamplingOptions(SKFilterMode.Linear, SKMipmapMode.Linear));
            if (FileOf(smaller, asJpeg: true) is { Length: <= Limits.PictureBytes } jpeg)
                return (jpeg, true);
        }
    }

    /// <summary>The pixels as a file with no transparency.</summary>
    public static byte[] FileOf(SKBitmap pixels, bool asJpeg)
    {
        using var all = pixels.PeekPixels();
        using var opaque = all.WithAlphaType(SKAlphaType.Opaque);
        using var file = opaque.Encode(asJpeg ? SKEncodedImageFormat.Jpeg : SKEncodedImageFormat.Png, JpegQuality);
        return file!.ToArray();
    }
}
