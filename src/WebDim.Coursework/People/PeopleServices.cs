using Microsoft.Extensions.DependencyInjection;
using WebDim.Coursework.Storage;

namespace WebDim.Coursework.People;

internal static class PeopleServices
{
    public static void AddPeople(this IServiceCollection services)
    {
        services.AddIdentityCore<User>(AccountRules.Configure).AddEntityFrameworkStores<WebDimDb>();
        services.AddScoped<AccountService>();
        services.AddSingleton<InvitationService>();
        services.AddSingleton<AdminService>();
    }
}
