using Microsoft.AspNetCore.Http;

namespace Stagecraft.Workbench;

/// <summary>A request cannot be carried out. Nothing has changed.</summary>
/// <param name="message">Says why, to the person at the page.</param>
/// <param name="status">The HTTP status of the answer.</param>
internal sealed class RefusalException(string message, int status = StatusCodes.Status422UnprocessableEntity)
    : Exception(message)
{
    public int Status => status;
}
