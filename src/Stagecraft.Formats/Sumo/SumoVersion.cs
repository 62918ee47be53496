namespace Stagecraft.Formats.Sumo;

/// <summary>The version of SUMO whose defaults a scenario is read with.</summary>
/// <param name="Number">Such as 1.15.0.</param>
/// <param name="Source">How it was found.</param>
public sealed record SumoVersion(Version Number, SumoVersionSource Source)
{
    /// <summary>One sentence that gives the version, and how it was found.</summary>
    public override string ToString() => $"Read with the defaults of SUMO {Number}, " + Source switch
    {
        SumoVersionSource.Option => "as was asked.",
        SumoVersionSource.Installed => "which is installed.",
        SumoVersionSource.File => "going by the files.",
        _ => "since none is installed and the files name none.",
    };
}

/// <summary>Where a <see cref="SumoVersion"/> comes from. The first of these that gives one holds.</summary>
public enum SumoVersionSource
{
    /// <summary><see cref="SumoOptions.Version"/>.</summary>
    Option,

    /// <summary>The <c>sumo</c> in <c>SUMO_HOME</c> or on the path.</summary>
    Installed,

    /// <summary>The newest program that wrote one of the scenario's files, or else the network's format.</summary>
    File,

    /// <summary>Nothing names one, so it is the version against which the models were measured.</summary>
    Assumed,
}
