using System.Text.RegularExpressions;
using Stagecraft.Formats.Sumo.Xml;

namespace Stagecraft.Formats.Sumo;

/// <summary>The options in a <c>.sumocfg</c>, however they are written there.</summary>
internal sealed partial class ConfigurationOptions
{
    /// <summary>The environment variables that each option names and that are not set.</summary>
    private readonly Dictionary<SumoElement, string[]> unset = [];

    /// <summary>In the file's order. Each has its text, with variables put in, as the attribute <c>value</c>.</summary>
    public List<SumoElement> All { get; } = [];

    public static ConfigurationOptions Read(string path, SumoInputLog log)
    {
        var options = new ConfigurationOptions();
        XmlFile.Read(path, log, options.Add);
        log.ThrowIfFaulty();
        return options;
    }

    /// <summary>The last option that has one of these names.</summary>
    public SumoElement? Find(params string[] names) => All.FindLast(option => names.Contains(option.Name));

    /// <summary>The paths in the option that has one of these names. A file that is missing is a fault.</summary>
    public List<string> Files(params string[] names)
    {
        if (Find(names) is not { } option)
        {
            return [];
        }

        var folder = Path.GetDirectoryName(option.Place.File) ?? "";
        var files = (option["value"] ?? "")
            .Split([',', ';'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
            .Select(name => Locate(name, folder)).ToList();
        var remedy = unset[option] is [var variable, ..]
            ? $"Set the environment variable {variable}, which this option names."
            : "Give its path from the configuration's folder.";
        foreach (var missing in files.Where(file => !Path.Exists(file)))
        {
            option.Fault($"There is no file '{missing}'.", remedy);
        }

        return files;
    }

    /// <summary>SUMO saves a space in a name as %20, and on Windows it saves backslashes.</summary>
    private static string Locate(string name, string folder)
    {
        var literal = Path.Combine(folder, name);
        return Path.Exists(literal) ? literal : Path.Combine(folder, Uri.UnescapeDataString(name).Replace('\\', '/'));
    }

    [GeneratedRegex(@"\$\{([^${}]+)\}")]
    private static partial Regex Variable();

    private static string? ValueOf(Match variable) => Environment.GetEnvironmentVariable(variable.Groups[1].Value);

    private static bool IsValue((string Name, string Value) attribute) => attribute.Name is "value" or "v";

    /// <summary>SUMO takes a value from <c>value</c>, <c>v</c> or the text, and sections mean nothing to it.</summary>
    private void Add(SumoElement element)
    {
        if ((element["value"] ?? element["v"] ?? element.Content) is { } text)
        {
            var option = element.With([("value", Variable().Replace(text, variable => ValueOf(variable) ?? ""))]);
            All.Add(option);
            var unsetVariables = Variable().Matches(text).Where(variable => ValueOf(variable) is null);
            unset[option] = [.. unsetVariables.Select(variable => variable.Groups[1].Value)];
        }
        else if (element.Attributes is [var (name, _), ..] && !element.Attributes.Any(IsValue))
        {
            element.Ignore($"'{name}' of <{element.Name}>, because SUMO takes an option from 'value'");
        }

        element.Children.ForEach(Add);
    }
}
