using Stagecraft.Formats.Native.Syntax;

namespace Stagecraft.Formats.Native.Reading;

/// <summary>
/// Gathers all that is wrong with a file. It knows where each record was written, to place the engine's faults.
/// </summary>
internal sealed class NativeInputLog(string path)
{
    private readonly List<InputFault> faults = [];
    private readonly List<string> warnings = [];
    private readonly Dictionary<object, (int Line, MappingReader? Section)> origins =
        new(ReferenceEqualityComparer.Instance);

    public ThousandsSeparators ThousandsSeparators { get; } = new();

    public void Add(int line, string problem, string remedy) => faults.Add(new InputFault(path, line, problem, remedy));

    /// <summary>Adds the engine's faults, but for those that only follow from a value that could not be read.</summary>
    public void Add(IEnumerable<Fault> found)
    {
        foreach (var fault in found)
        {
            var (line, section) = origins[fault.Part];
            var key = section?.Keys.Find(fault.Property);
            if (section?.HasFailed(key) != true)
            {
                Add(key is null ? line : section![key].Line, fault.Problem, fault.Remedy);
            }
        }
    }

    public void Warn(string warning) => warnings.Add(warning);

    /// <summary>Notes where a record was written, and returns it.</summary>
    public T Place<T>(T part, int line, MappingReader? section = null)
        where T : class
    {
        origins[part] = (line, section);
        return part;
    }

    /// <summary>Notes that a changed copy stands for a record, and returns the copy.</summary>
    public T Replace<T>(T part, T copy)
        where T : class => Place(copy, origins[part].Line, origins[part].Section);

    /// <summary>The mapping that a record was read from. It must have had one of its own.</summary>
    public MappingReader SectionOf(object part) => origins[part].Section!;

    /// <summary>The top of a file of this kind, migrated if it is of an earlier version.</summary>
    public MappingReader Open(ValueNode document, VersionedFormat format)
    {
        var versionRemedy = $"Start the file with formatVersion: {format.Version}.";
        if (document is not MapNode)
        {
            var problem =
                document is BlankNode ? "The file is empty." : $"This is not a Stagecraft {format.Keys.Kind}.";
            throw InputFile.Refusal(path, problem, versionRemedy);
        }

        var top = new MappingReader(document, format.Keys, this);
        var field = top["formatVersion"];
        var version = field.Required(versionRemedy).Whole() ?? format.Version;
        if (version < VersionedFormat.FirstVersion)
        {
            field.Fail($"There is no formatVersion {version}.", versionRemedy);
        }
        else if (version != format.Version)
        {
            // Keys that only the other version knows are no faults of the file.
            faults.Clear();
            if (version < format.Version)
            {
                return new MappingReader(format.Migrate(document, version), format.Keys, this);
            }

            field.Fail(
                $"The file has formatVersion {version}, but this Stagecraft reads only up to {format.Version}.",
                "Update Stagecraft.");
            ThrowIfAny();
        }

        return top;
    }

    public void ThrowIfAny()
    {
        if (faults.Count > 0)
        {
            throw new InputException([.. faults.Distinct().OrderBy(fault => fault.Line)]);
        }
    }

    public Loaded<T> With<T>(T value) => new(value, [.. warnings, .. ThousandsSeparators.Warnings]);
}
