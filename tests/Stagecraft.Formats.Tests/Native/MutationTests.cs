using Stagecraft.Formats.Native;
using Stagecraft.Networks;
using Stagecraft.Plans;
using Stagecraft.TestSupport;

namespace Stagecraft.Formats.Tests.Native;

/// <summary>
/// However a file is damaged, it is either read as something usable or refused with an <see cref="InputException"/>.
/// </summary>
public class MutationTests : NativeFolder
{
    private const int Files = 400;

    private static readonly string[] Scraps =
    [
        "", "0", "-1", "1e308", "1e-320", "NaN", "0.5", "null", "[]", "{}", "[[]]", "[null]", "\"\"",
        "W", "P", "west", "id", "flow", "&a ", "*a", "<<", "!!str ", "%", "---", "\\u", "\0",
        "[", "]", "{", "}", ",", ": ", "- ", "? ", "\n", "\t", "\"", "'", "#", "|",
    ];

    [TheoryWith(Needs.Time)]
    [InlineData("junction.yaml")]
    [InlineData("arterial.yaml")]
    [InlineData("case-a.yaml")]
    [InlineData("case-b.yaml")]
    public void A_damaged_example_is_read_or_refused(string name) =>
        AssertReadOrRefused(File.ReadAllText(TestEnvironment.Example(name)), text => Read(text));

    [Fact]
    public void A_damaged_json_network_is_read_or_refused() =>
        AssertReadOrRefused(
            Written(Generated.Scenario(2, seed: 1), NativeFile.WriteJson), text => Read(text, "network.json"));

    [Fact]
    public void A_damaged_plan_is_read_or_refused()
    {
        var (network, existing) = NativeFile.Read(TestEnvironment.Example("junction.yaml")).Value;

        AssertReadOrRefused(
            Written(existing, PlanFile.Write), text => new Scenario(network, LoadPlan(text, network).Value));
    }

    private static void AssertReadOrRefused(string original, Func<string, Scenario> read)
    {
        var refused = 0;
        foreach (var text in Damage.Words(original, Scraps, Files))
        {
            try
            {
                var (network, timing) = read(text);
                Assert.Empty(NetworkCheck.Faults(network).Concat(TimingCheck.Faults(network, timing)));
            }
            catch (InputException refusal)
            {
                Assert.All(refusal.Faults, fault => Assert.InRange(fault.Line ?? 1, 1, text.Count('\n') + 2));
                refused++;
            }
        }

        Assert.InRange(refused, 1, Files - 1);
    }
}
