namespace WebDim.Web.Api;

internal static class DocumentStream
{
    /// <summary>All of the stream; null as soon as it proves longer than <paramref name="mostBytes"/>.</summary>
    /// <param name="admit">Told each further count of bytes before they are kept. It may throw.</param>
    public static async Task<byte[]?> ReadAsync(
        Stream stream, int mostBytes, Action<int>? admit = null, CancellationToken cancellation = default)
    {
        using var whole = new MemoryStream();
        var chunk = new byte[16 * 1024];
        while (await stream.ReadAsync(chunk, cancellation) is > 0 and var count)
        {
            if (whole.Length + count > mostBytes)
                return null;
            admit?.Invoke(count);
            whole.Write(chunk, 0, count);
        }

        return whole.ToArray();
    }
}
