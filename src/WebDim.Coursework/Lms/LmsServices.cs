using Microsoft.Extensions.DependencyInjection;

namespace WebDim.Coursework.Lms;

internal static class LmsServices
{
    public static void AddLms(this IServiceCollection services)
    {
    }
}
