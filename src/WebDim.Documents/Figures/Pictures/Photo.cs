using SkiaSharp;
using WebDim.Domain;

namespace WebDim.Documents.Figures.Pictures;

/// <summary>A camera's file as a picture within the limits. Only its pixels are kept, so its place, time and device are gone.</summary>
internal static class Photo
{
    /// <summary>Held in memory at once: 100 MB. A JPEG is decoded at down to an eighth of its size, so it may be far larger.</summary>
    private const long MostDecodedPixels = 25_000_000;

    private const long MostPixels = 210_000_000;

    /// <summary>Whether the content starts as a PNG, a JPEG or a WebP does.</summary>
    public static bool IsImage(ReadOnlySpan<byte> file) =>
        file.StartsWith((ReadOnlySpan<byte>)[0x89, (byte)'P', (byte)'N', (byte)'G']) || IsJpeg(file)
        || (file.Length > 12 && file.StartsWith("RIFF"u8) && file[8..].StartsWith("WEBP"u8));

    public static bool IsJpeg(ReadOnlySpan<byte> file) => file is [0xFF, 0xD8, ..];

    /// <summary>A PNG or a JPEG, turned the way that the camera was held.</summary>
    public static Parsed<byte[]> Shrink(byte[] file)
    {
        if (!IsImage(file))
            return new Message("picture.not-an-image");
        using var data = SKData.CreateCopy(file);
        using var codec = SKCodec.Create(data);
        if (codec is null)
            return new Message("picture.broken");

        var whole = codec.Info.Size;
        var size = DecodedSize(codec);
        if ((long)whole.Width * whole.Height > MostPixels || (long)size.Width * size.Height > MostDecodedPixels)
            return new Message("attachment.too-many-pixels", whole.Width, whole.Height);

        using var pixels = new SKBitmap(size.Width, size.Height, SKColorType.Rgba8888, SKAlphaType.Premul);
        if (codec.GetPixels(pixels.Info, pixels.GetPixels()) != SKCodecResult.Success)
            return new Message("picture.broken");
        using var upright = Upright(pixels, codec.EncodedOrigin);
        return PictureImport.Fitted(upright, tryPng: !IsJpeg(file)).File;
    }

    /// <summary>The smallest size that the decoder offers and that is not under the size to be kept.</summary>
    private static SKSizeI DecodedSize(SKCodec codec)
    {
        var eighths = Math.Ceiling(8.0 * Limits.PictureSide / Math.Max(codec.Info.Width, codec.Info.Height));
        return eighths >= 8 ? codec.Info.Size : codec.GetScaledDimensions((float)(eighths / 8));
    }

    /// <summary>On white paper, and at most <see cref="Limits.PictureSide"/> long.</summary>
    private static SKBitmap Upright(SKBitmap pixels, SKEncodedOrigin origin)
    {
        var scale = Math.Min(1.0, (double)Limits.PictureSide / Math.Max(pixels.Width, pixels.Height));
        var width = Math.Max(1, (int)Math.Round(pixels.Width * scale));
        var height = Math.Max(1, (int)Math.Round(pixels.Height * scale));
        var (degrees, mirrored) = origin switch
        {
            SKEncodedOrigin.TopRight => (0, true),
            SKEncodedOrigin.BottomRight => (180, false),
            SKEncodedOrigin.BottomLeft => (180, true),
            SKEncodedOrigin.LeftTop => (270, true),
            SKEncodedOrigin.RightTop => (90, false),
            SKEncodedOrigin.RightBottom => (90, true),
            SKEncodedOrigin.LeftBottom => (270, false),
            _ => (0, false),
        };
        var onItsSide = degrees % 180 != 0;
        var upright = new SKBitmap(onItsSide ? height : width, onItsSide ? width : height, SKColorType.Rgba8888, SKAlphaType.Premul);
        using var canvas = new SKCanvas(upright);
        canvas.Clear(SKColors.White);
        canvas.Translate(upright.Width / 2f, upright.Height / 2f);
        canvas.RotateDegrees(degrees);
        canvas.Scale(mirrored ? -1 : 1, 1);
        pixels.SetImmutable();
        using var image = SKImage.FromBitmap(pixels);
        var place = SKRect.Create(-width / 2f, -height / 2f, width, height);
        canvas.DrawImage(image, place, new SKSamplingOptions(SKFilterMode.Linear, SKMipmapMode.Linear));
        return upright;
    }
}
