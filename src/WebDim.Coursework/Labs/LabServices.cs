using Microsoft.Extensions.DependencyInjection;
using WebDim.Coursework.Labs.RealParts;

namespace WebDim.Coursework.Labs;

internal static class LabServices
{
    public static void AddLabs(this IServiceCollection services)
    {
        services.AddSingleton<LabService>();
        services.AddSingleton<EntryService>();
        services.AddSingleton<SeatService>();
        services.AddSingleton<BoardService>();
        services.AddSingleton<CoachingService>();
        services.AddSingleton<StageService>();
        services.AddSingleton<RealPartsService>();
        services.AddSingleton<ReadingService>();
        services.AddSingleton<PoolService>();
        services.AddSingleton<DrawingCache>();
        services.AddSingleton<Presence>();
        services.AddSingleton<Collector>();
        services.AddHostedService<LabClock>();
    }
}
