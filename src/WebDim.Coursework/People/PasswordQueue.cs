namespace WebDim.Coursework.People;

/// <summary>
/// Checking a password is meant to be slow. The checks take turns on half the cores, first come first served, so that a class
/// which is signing in leaves the other half to those who are at work.
/// </summary>
internal static class PasswordQueue
{
    private static readonly SemaphoreSlim Turns = new(Math.Max(1, Environment.ProcessorCount / 2));

    public static async Task<T> RunAsync<T>(Func<T> check)
    {
        await Turns.WaitAsync();
        try
        {
            return check();
        }
        finally
        {
            Turns.Release();
        }
    }
}
