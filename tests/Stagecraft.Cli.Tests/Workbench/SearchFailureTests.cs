using Stagecraft.Search;
using Stagecraft.Workbench;

namespace Stagecraft.Cli.Tests.Workbench;

public class SearchFailureTests
{
    [Fact]
    public void A_fault_of_ours_is_not_taken_for_a_lack_of_plans()
    {
        Assert.StartsWith("The search found no plan.", SearchRun.Explain(new NoFeasiblePlanException("Too short.")));
        Assert.StartsWith("Stagecraft has a fault", SearchRun.Explain(new InvalidOperationException("Unsafe.")));
    }
}
