using Microsoft.AspNetCore.Identity;
using Microsoft.Extensions.DependencyInjection;
using WebDim.Coursework.Storage;

namespace WebDim.Coursework.People;

internal static class PeopleServices
{
    public static void AddPeople(this IServiceCollection services)
    {
        services.AddIdentityCore<User>(AccountRules.Configure).AddEntityFrameworkStores<WebDimDb>();
        services.AddSingleton<IPasswordHasher<User>, PasswordHashes>();
        services.AddSingleton<AuditTrail>();
        services.AddSingleton<IssuedPasswords>();
        services.AddSingleton<OwnerCheck>();
        services.AddSingleton<SignInService>();
        services.AddSingleton<SessionService>();
        services.AddSingleton<SecondFactorService>();
        services.AddScoped<AccountService>();
        services.AddSingleton<InvitationService>();
        services.AddSingleton<AdminService>();
        services.AddSingleton<AuditService>();
        services.AddHostedService<Housekeeping>();
    }
}
