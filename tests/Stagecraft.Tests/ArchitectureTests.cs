using ArchUnitNET.Domain;
using ArchUnitNET.Loader;
using Stagecraft.Plans;

namespace Stagecraft.Tests;

public class ArchitectureTests
{
    private static readonly Architecture Engine = new ArchLoader().LoadAssembly(typeof(Timing).Assembly).Build();

    [Fact]
    public void The_safety_check_reads_public_records_and_calls_no_other_logic_of_the_engine()
    {
        var calls =
            from type in Engine.Types
            where type.Namespace.FullName == "Stagecraft.Safety"
            from call in type.Dependencies.OfType<ArchUnitNET.Domain.Dependencies.MethodCallDependency>()
            where call.Target.Namespace.FullName.StartsWith("Stagecraft.", StringComparison.Ordinal)
            where call.Target.Namespace.FullName != "Stagecraft.Safety"
            select call.TargetMember;

        Assert.NotEmpty(calls);
        Assert.All(calls.Distinct(), member => Assert.True(IsPlainData(member), member.FullName));
    }

    [Fact]
    public void Nothing_in_the_engine_reaches_the_rules_but_through_the_check() => Assert.Equal(
        [typeof(SafetyCheck).FullName],
        Engine.Types
            .Where(type => type.Namespace.FullName != "Stagecraft.Safety")
            .Where(type => type.Dependencies.Any(used => used.Target.Namespace?.FullName == "Stagecraft.Safety"))
            .Select(type => type.FullName));

    private static bool IsPlainData(IMember member) =>
        member.Visibility == Visibility.Public
        && member.DeclaringType.Visibility == Visibility.Public
        && (member.Name.StartsWith("get_", StringComparison.Ordinal)
            || member.Name.Split('(')[0] is ".ctor" or "Deconstruct" or nameof(ControllerTiming.GreensOf));
}
