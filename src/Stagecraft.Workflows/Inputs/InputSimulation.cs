using Stagecraft.Formats;
using Stagecraft.Formats.Sumo;
using Stagecraft.Plans;

namespace Stagecraft.Workflows;

/// <summary>Any input as a SUMO simulation. A SUMO scenario stays as it is, and any other is converted.</summary>
/// <param name="Existing">With the existing timing.</param>
/// <param name="Planned">With the input's plan; the same as the other if it has none.</param>
internal sealed record InputSimulation(SumoSimulation Existing, SumoSimulation Planned)
{
    /// <summary>The warnings and notes say what a conversion leaves out.</summary>
    public static Loaded<InputSimulation> Of(Input input, ControlMode control, CancellationToken cancellation)
    {
        if (input.Sumo is not null && control != ControlMode.Keep)
        {
            throw new WorkflowOptionsException(
                "SUMO runs its own input as it is, so --control is only for native and UTDF input. " +
                "To run the programmes as fixed, give them type=\"static\".");
        }

        // SUMO's own kind of file runs as it is, so that a result holds for that very file.
        if (input is { Sumo: { } scenario, PlanPath: { } signals } && FileKinds.Of(signals) == FileKind.Sumo)
        {
            var own = SumoSimulation.Of(scenario);
            return new(new(own, own.WithSignalsFile(signals)), []);
        }

        input.RequireSafePlan();
        RequireOwnActuation(input);
        var existing = input.Sumo is { } sumo
            ? new(SumoSimulation.Of(sumo), [])
            : Convert(input, control, cancellation);
        var planned = input.PlanPath is null
            ? existing.Value
            : existing.Value.WithPlan(input.Timing.WithControl(control));
        return new(new(existing.Value, planned), existing.Warnings) { Notes = existing.Notes };
    }

    /// <summary>A SUMO scenario's programme is either copied or written as fixed time.</summary>
    private static void RequireOwnActuation(Input input)
    {
        if (input is not { Sumo: not null, PlanPath: { } plan })
        {
            return;
        }

        var changed = input.Timing.Controllers.Where(timing => timing.Actuation.Count > 0)
            .ExceptBy(input.Scenario.Existing.Controllers.Select(Unshifted), Unshifted);
        if (changed.FirstOrDefault() is { } first)
        {
            throw new InputException(
                plan,
                $"Controller '{first.Controller}' has actuation that is not the scenario's, and cannot be written.",
                "Give the plan as a file of <tlLogic>, or remove that controller's 'actuation'.");
        }

        static ControllerTiming Unshifted(ControllerTiming timing) => timing with { Offset = 0, Stages = [] };
    }

    private static Loaded<SumoSimulation> Convert(Input input, ControlMode control, CancellationToken cancellation)
    {
        if (!SumoSimulation.CanBuild(input.Scenario.Network))
        {
            throw new InputException(
                input.Path, "There is no lane for vehicles to simulate.", "Add an approach with lanes.");
        }

        if (input.DescribeUntimed() is { } untimed)
        {
            const string Remedy = "Run 'stagecraft optimize', and give its plan.json with --plan.";
            throw new InputException(input.Path, $"There is no timing of {untimed} to simulate.", Remedy);
        }

        // On the thread pool, so that waiting cannot deadlock a caller's user interface.
        var (scenario, plan) = (input.Scenario.WithControl(control), input.Timing.WithControl(control));
        return Task.Run(() => SumoSimulation.BuildAsync(scenario, [plan], cancellation), cancellation)
            .GetAwaiter().GetResult();
    }
}
