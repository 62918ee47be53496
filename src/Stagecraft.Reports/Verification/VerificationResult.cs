namespace Stagecraft.Reports.Verification;

/// <summary>What SUMO measured for the existing timing and for a plan.</summary>
/// <param name="Method">A sentence that says how many runs there were.</param>
/// <param name="Table">The figures.</param>
/// <param name="Delay">Seconds a trip.</param>
internal sealed record VerificationResult(string Method, TextTable Table, PairedFigure Delay)
{
    public string Verdict => VerificationTable.Verdict(Delay);
}
