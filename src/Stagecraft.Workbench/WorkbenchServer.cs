using Stagecraft.Workflows;

namespace Stagecraft.Workbench;

/// <summary>The workbench for one input: an editor that a browser on this machine opens.</summary>
public sealed class WorkbenchServer : IDisposable
{
    private readonly Workspace workspace;
    private HttpHost? host;

    /// <summary>Opens the input, and restores any work that an earlier run left in the output folder.</summary>
    /// <param name="input">The network, with any plan to go on from. One without junctions can be built up.</param>
    /// <param name="outputFolder">Where plans, drafts and exports go. It is created when it is first needed.</param>
    public WorkbenchServer(Input input, string outputFolder)
    {
        workspace = new Workspace(input, outputFolder);
        string[] empty = workspace.Work.Blueprint is { Junctions.Count: 0 } && input.Files.Count == 0
            ? [$"There is no {input.Path} yet, so the network starts empty."]
            : [];
        Notes = [.. empty, .. workspace.Messages, .. workspace.Offers.Select(offer => offer.Words)];
    }

    /// <summary>What to tell the user at the start, such as which earlier work was restored.</summary>
    public IReadOnlyList<string> Notes { get; }

    /// <summary>Starts to listen at 127.0.0.1.</summary>
    /// <param name="port">From 1 to 65535, or 0 for any that is free.</param>
    /// <returns>The page's address. It holds a secret token, so whoever has it can use the workbench.</returns>
    /// <exception cref="OutputException">The port is in use or not allowed.</exception>
    /// <exception cref="InvalidOperationException">It is listening already.</exception>
    public string Start(int port = 0)
    {
        if (host is not null)
        {
            throw new InvalidOperationException("The workbench has already been started.");
        }

        host = new HttpHost(workspace, port);
        return host.Address;
    }

    /// <summary>Stops listening, ends any search, and writes any work that is not saved to the output folder.</summary>
    /// <returns>The file or folder that holds that work; null if all was saved.</returns>
    /// <exception cref="OutputException">That work cannot be written.</exception>
    public string? Stop()
    {
        StopListening();
        return workspace.Close();
    }

    /// <summary>Stops listening. Without <see cref="Stop"/>, work that is not saved is only in its autosave.</summary>
    public void Dispose()
    {
        StopListening();
        workspace.Dispose();
    }

    private void StopListening()
    {
        host?.Dispose();
        host = null;
    }
}
