namespace WebDim.Domain.Bench;

/// <summary>The sorts of step that an assignment can ask for.</summary>
public static class BenchRoles
{
    public const string Prediction = "bench.role.prediction";
    public const string Reading = "bench.role.reading";
    public const string Kit = "bench.role.kit";
    public const string Pack = "bench.role.pack";
    public const string Group = "bench.role.group";
    public const string Pair = "bench.role.pair";
    public const string Observation = "bench.role.observation";
}
