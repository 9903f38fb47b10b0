using System.Security.Cryptography.X509Certificates;
using Microsoft.EntityFrameworkCore;
using WebDim.Coursework.People.External;
using WebDim.Coursework.Storage;

namespace WebDim.Web.Tests.Accounts.External;

[Trait("Category", "Slow")]
public sealed class DirectoryTests : ExternalTest
{
    private const string Wrong = "The user name or the password is wrong.";

    private static readonly string[] People =
    [
        DirectoryPeer.Person("s01", "Студент 01", "2024001"),
        DirectoryPeer.Person("s02", "Student 02", "2024002"),
    ];

    [SlapdFact]
    public async Task Only_the_right_password_signs_in_over_either_kind_of_TLS()
    {
        await using var directory = await DirectoryPeer.StartAsync(People);
        await ListAsync(Room, "Student 01", "2024001");
        (string Name, string Password)[] wrong =
        [
            ("s01", "not the password"), ("s01", ""), ("s01", "\0"), ("s01", DirectoryPeer.Password + "\0more"),
            ("s01*", DirectoryPeer.Password), ("s01)(uid=s01", DirectoryPeer.Password), ("nobody", DirectoryPeer.Password),
        ];
        foreach (var address in new[] { directory.LdapsUrl, directory.StartTlsUrl })
        {
            await Settings.SaveAsync(Administrator, For(directory) with { Address = address }, DirectoryPeer.ReaderPassword);
            foreach (var (name, password) in wrong)
                Assert.Null(await App.Get<LdapDirectory>().CheckAsync(name, password));

            using var client = App.NewClient();
            Assert.StartsWith(Wrong, await (await client.SignInAsync("s01", "")).ErrorAsync(), StringComparison.Ordinal);
            await client.SignInAsync("s01", DirectoryPeer.Password);
            Assert.Equal("Student 01", await NameAsync(client));
        }
    }

    [SlapdFact]
    public async Task An_untrusted_directory_signs_nobody_in_and_local_accounts_still_work()
    {
        await using var directory = await DirectoryPeer.StartAsync(People);
        await ListAsync(Room, "Student 01", "2024001");
        var settings = For(directory) with { Authority = TestAuthority.Create().Certificate };
        await Settings.SaveAsync(Administrator, settings, DirectoryPeer.ReaderPassword);
        using var client = App.NewClient();

        var error = await (await client.SignInAsync("s01", DirectoryPeer.Password)).ErrorAsync();

        Assert.Contains("cannot check it now", error, StringComparison.Ordinal);
        Assert.Null(await NameAsync(client));
        await client.SignInAsync(Classroom.UserNameOf(Room.Teacher));
        Assert.Equal("Teacher 01", await NameAsync(client));
    }

    [SlapdFact]
    public async Task A_teacher_links_by_both_passwords_and_unlinks_again()
    {
        await using var directory = await DirectoryPeer.StartAsync(People);
        await Settings.SaveAsync(Administrator, For(directory), DirectoryPeer.ReaderPassword);
        using var teacher = App.NewClient();
        using var elsewhere = App.NewClient();
        await teacher.SignInAsync(Classroom.UserNameOf(Room.Teacher));

        await teacher.SendFormAsync("account/external/directory", ("UserName", "s02"), ("Password", "not the password"));
        await teacher.SendFormAsync("account/external/link", ("Password", Classroom.Password));
        await teacher.SendFormAsync("account/external/directory", ("UserName", "s02"), ("Password", DirectoryPeer.Password));
        Assert.NotNull(await (await teacher.SendFormAsync("account/external/link", ("Password", "not the password"))).ErrorAsync());
        Assert.Empty(await App.Get<LinkService>().ListAsync(Room.Teacher));

        await teacher.SendFormAsync("account/external/link", ("Password", Classroom.Password));
        await elsewhere.SignInAsync("s02", DirectoryPeer.Password);
        Assert.Equal("Teacher 01", await NameAsync(elsewhere));

        await teacher.SendFormAsync("account/external/unlink?provider=ldap", ("Password", Classroom.Password));
        Assert.Null(await NameAsync(elsewhere));
        await elsewhere.SignInAsync("s02", DirectoryPeer.Password);
        Assert.Null(await NameAsync(elsewhere));
    }

    [SlapdFact]
    public async Task The_trial_names_each_wrong_setting()
    {
        await using var directory = await DirectoryPeer.StartAsync(People);
        using var closed = ClosedPort();
        var right = For(directory);
        Task<string> TryAsync(LdapSettings settings, string name = "s01", string password = DirectoryPeer.Password) =>
            FaultsAsync(Settings.TryLdapAsync(Administrator, settings, DirectoryPeer.ReaderPassword, name, password));

        Assert.Equal("", await TryAsync(right));
        Assert.Equal("", await TryAsync(right with { Address = directory.StartTlsUrl }));
        Assert.Equal("Failed bad-url", await TryAsync(right with { Address = "127.0.0.1" }));
        Assert.Equal("Failed base-needed", await TryAsync(right with { SearchBase = "" }));
        Assert.Equal("Failed bad-filter", await TryAsync(right with { Filter = "(uid=s01)" }));
        Assert.Equal("Failed bad-filter", await TryAsync(right with { Filter = "(uid{user})" }));
        Assert.Equal("Failed bad-attribute", await TryAsync(right with { MatchBy = "record book" }));
        Assert.Equal("Failed bad-authority", await TryAsync(right with { Authority = "a certificate" }));
        Assert.Equal("Failed private-key", await TryAsync(right with { Authority = directory.Authority.ServerKey }));
        Assert.Equal("Failed bind-name-needed", await TryAsync(right with { BindName = "" }));
        Assert.Equal("Failed port-closed", await TryAsync(right with { Address = $"ldaps://{closed.LocalEndPoint}" }));
        Assert.Equal("Failed no-ldap-tls", await TryAsync(right with { Address = "ldaps" + directory.StartTlsUrl[4..] }));
        Assert.Equal("Failed no-ldap-tls", await TryAsync(right with { Address = "ldap" + directory.LdapsUrl[5..] }));
        Assert.Equal("Failed certificate-untrusted", await TryAsync(right with { Authority = "" }));
        Assert.Equal("Failed bind-refused", await TryAsync(right with { BindName = "cn=other,dc=example,dc=edu" }));
        Assert.Equal("Failed bind-refused", await TryAsync(right with { BindName = "reader" }));
        Assert.Equal("Failed no-base", await TryAsync(right with { SearchBase = "ou=staff,dc=example,dc=edu" }));
        Assert.Equal(
            "Failed no-base", await FaultsAsync(Settings.TryLdapAsync(Administrator, right with { BindName = "" }, "", "", "")));
        Assert.Equal("Failed no-entry", await TryAsync(right, name: "s03"));
        Assert.Equal("Failed several-entries", await TryAsync(right with { Filter = "(|(uid={user})(uid=s02))" }));
        Assert.Equal("Failed password-wrong", await TryAsync(right, password: "not the password"));
        Assert.Equal("Failed no-attribute", await TryAsync(right with { MatchBy = "carLicense" }));
        Assert.Equal("Doubtful password-untried", await TryAsync(right, password: ""));
        Assert.Equal("Doubtful nobody-tried", await TryAsync(right, name: ""));
        Assert.Equal("Doubtful nothing-chosen", await TryAsync(right with { MatchBy = "" }));
    }

    [SlapdFact]
    public async Task The_trial_says_what_is_wrong_with_the_servers_TLS()
    {
        await using var plain = await DirectoryPeer.StartAsync([], tls: false);
        await using var expired = await DirectoryPeer.StartAsync([], TestAuthority.Create(expired: true));
        await using var misnamed = await DirectoryPeer.StartAsync([], TestAuthority.Create("directory.test"));
        Task<string> TryAsync(LdapSettings settings) =>
            FaultsAsync(Settings.TryLdapAsync(Administrator, settings, DirectoryPeer.ReaderPassword, "", ""));

        Assert.Equal("Failed no-start-tls", await TryAsync(For(plain) with { Address = plain.StartTlsUrl }));
        Assert.Equal("Failed certificate-expired", await TryAsync(For(expired)));
        Assert.Equal("Failed certificate-name", await TryAsync(For(misnamed) with { Address = misnamed.StartTlsUrl }));
    }

    [SlapdFact]
    public async Task A_referral_is_not_followed()
    {
        await using var other = await DirectoryPeer.StartAsync(People);
        var referral = $"""
            dn: ou=branch,{DirectoryPeer.People}
            objectClass: referral
            objectClass: extensibleObject
            ou: branch
            ref: {other.LdapsUrl}/{DirectoryPeer.People}
            """;
        await using var directory = await DirectoryPeer.StartAsync([referral], other.Authority);

        var faults = await FaultsAsync(Settings.TryLdapAsync(Administrator, For(directory), DirectoryPeer.ReaderPassword, "s01", ""));

        Assert.Equal("Failed no-entry", faults);
        Assert.NotEqual(0, directory.Connections);
        Assert.Equal(0, other.Connections);
    }

    [SlapdFact]
    public async Task A_secret_is_stored_encrypted_and_goes_only_where_it_was_meant_for()
    {
        await using var directory = await DirectoryPeer.StartAsync(People);
        var settings = For(directory);
        Assert.Equal("external.secret-needed.ldap", await RefusalAsync(() => Settings.SaveAsync(Administrator, settings, "")));
        await Settings.SaveAsync(Administrator, settings, DirectoryPeer.ReaderPassword);
        await Settings.SaveAsync(Administrator, settings with { Title = "Campus" }, "");

        await using var db = await App.Get<IDbContextFactory<WebDimDb>>().CreateDbContextAsync();
        var row = await db.Database.SqlQuery<string>($"""SELECT "Settings" || "Secret" AS "Value" FROM "SignInSources" """).SingleAsync();
        Assert.DoesNotContain("s password", $"{row} {await Settings.GetAsync(Administrator)}", StringComparison.Ordinal);
        Assert.Equal("", await FaultsAsync(Settings.TryLdapAsync(Administrator, settings, "", "s01", DirectoryPeer.Password)));
        var moved = settings with { Address = directory.StartTlsUrl };
        Assert.Equal("Failed secret-again", await FaultsAsync(Settings.TryLdapAsync(Administrator, moved, "", "", "")));
        Assert.Equal("shell.denied", await RefusalAsync(() => Settings.GetAsync(Room.Teacher)));
        Assert.Equal("shell.denied", await RefusalAsync(() => Settings.SaveAsync(Room.Teacher, settings, "")));
        Assert.Equal("shell.denied", await RefusalAsync(() => Settings.TryLdapAsync(Room.Teacher, settings, "", "", "")));
    }

    [Fact]
    public async Task A_root_certificate_is_read_from_a_file_as_Windows_exports_it()
    {
        var pem = TestAuthority.Create().Certificate;
        using var certificate = X509Certificate2.CreateFromPem(pem);
        var settings = new LdapSettings();

        await settings.ReadAuthorityAsync(new MemoryStream(certificate.RawData));

        Assert.Equal("external.bad-authority", await RefusalAsync(() => settings.ReadAuthorityAsync(new MemoryStream([1, 2, 3]))));
        Assert.Equal(pem, settings.Authority);
    }

    private static LdapSettings For(DirectoryPeer directory) => new()
    {
        Enabled = true,
        Address = directory.LdapsUrl,
        Authority = directory.Authority.Certificate,
        BindName = DirectoryPeer.Reader,
        SearchBase = DirectoryPeer.People,
        MatchBy = "employeeNumber",
    };
}
