using System.Globalization;

namespace Stagecraft.Workflows;

/// <summary>
/// Until it is disposed of, this thread and the work that it starts use the invariant culture. So a caller's locale
/// changes no message and no file.
/// </summary>
internal sealed class InvariantCultureScope : IDisposable
{
    private readonly CultureInfo callers = CultureInfo.CurrentCulture;

    public InvariantCultureScope() => CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;

    public void Dispose() => CultureInfo.CurrentCulture = callers;
}
