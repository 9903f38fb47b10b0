using Microsoft.Extensions.DependencyInjection;

namespace WebDim.Coursework.Exports.Personal;

internal static class PersonalServices
{
    public static void AddPersonalData(this IServiceCollection services)
    {
        services.AddSingleton<PersonalDataService>();
        services.AddSingleton<ErasureService>();
    }
}
