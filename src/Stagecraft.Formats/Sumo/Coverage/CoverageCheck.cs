using Stagecraft.Formats.Sumo.Xml;

namespace Stagecraft.Formats.Sumo.Coverage;

/// <summary>Warns, by name, of all in a scenario that SUMO would act on and that the models leave out.</summary>
internal sealed class CoverageCheck
{
    // A large file has millions of attributes, but few names.
    private readonly Dictionary<string, SumoFeature> elements = [];
    private readonly Dictionary<(string Element, string Attribute), SumoFeature> attributes = [];

    /// <summary>Attributes of one element that are left out for one reason share a warning.</summary>
    private readonly OrderedDictionary<(string Element, string Reason), (SortedSet<string> Names, Place First)> unused =
        [];

    /// <summary>Checks the options that matter whatever the traffic.</summary>
    /// <param name="options">A configuration's, each with its <c>value</c>.</param>
    /// <param name="log">Takes the warnings.</param>
    public static void CheckOptions(List<SumoElement> options, SumoInputLog log) =>
        WarnOfOptions(options.FindAll(option => !IsAboutPeople(option)), log);

    /// <summary>Checks the options that matter only in a scenario with people on foot.</summary>
    /// <inheritdoc cref="CheckOptions" path="/param"/>
    public static void CheckPeopleOptions(List<SumoElement> options, SumoInputLog log) =>
        WarnOfOptions(options.FindAll(IsAboutPeople), log);

    /// <summary>
    /// Passes on the records that are read. As in SUMO, an unknown element around some records does not hide them.
    /// </summary>
    public void Filter(SumoElement element, Action<SumoElement> read)
    {
        if (FeatureOf(element) == SumoFeature.Unknown && element.Children.Exists(HoldsKnownElement))
        {
            element.Children.ForEach(child => Filter(child, read));
        }
        else if (element.Name == "interval")
        {
            var interval = element.With([]);
            Check(interval);
            element.Children.ForEach(child => Filter(child, interval.Children.Add));
            read(interval);
        }
        else if (Check(element))
        {
            read(element);
        }
    }

    /// <summary>Gives the warnings about attributes, once every file has been read.</summary>
    public void Warn(SumoInputLog log)
    {
        foreach (var ((element, reason), (names, first)) in unused)
        {
            var listed = string.Join("', '", names);
            log.Warn($"Ignored '{listed}' of <{element}> (first at {first}), because {reason}.");
        }
    }

    private static bool IsAboutPeople(SumoElement option) => option.Name is "pedestrian.model" or "max-num-persons";

    private static void WarnOfOptions(List<SumoElement> options, SumoInputLog log)
    {
        var obeysSignals = options.Exists(option => option.Name == "meso-junction-control" && option.IsSet("value"));
        foreach (var option in options)
        {
            var (feature, subject) = (SumoFeature.Find(KnownOptions.Options, option.Name), $"'{option.Name}'");
            if (feature.NeedsWarning(option["value"] ?? ""))
            {
                log.Warn($"Ignored the option {subject} (at {option.Place}), because {feature.Reason}.");
            }
            else if (option.IsSet("value") && EffectOnSignals(option.Name, obeysSignals) is { } effect)
            {
                log.Warn($"With the option {subject} (at {option.Place}), {effect}.");
            }
        }
    }

    private static string? EffectOnSignals(string option, bool mesoObeysSignals) => option switch
    {
        "tls.all-off" => "SUMO will ignore the signals, so no plan changes anything there. " +
            "The figures are for signals that are on; remove the option to see them in SUMO",
        "mesosim" when !mesoObeysSignals => "SUMO will ignore the signals, and at most add a penalty for them. " +
            "The figures are for its default model; remove the option, or set 'meso-junction-control'",
        "mesosim" => "SUMO moves queues and not single vehicles, so its delays will differ from these figures",
        _ => null,
    };

    private bool HoldsKnownElement(SumoElement element) =>
        FeatureOf(element) != SumoFeature.Unknown || element.Children.Exists(HoldsKnownElement);

    /// <summary>Checks an element with all that is in it, and tells whether it is one to read.</summary>
    private bool Check(SumoElement element)
    {
        var feature = FeatureOf(element);
        if (feature.Treatment == Treatment.Warned)
        {
            element.Ignore($"<{element.Name}>, because {feature.Reason}");
        }

        if (feature.Treatment != Treatment.Read)
        {
            return false;
        }

        foreach (var (name, value) in element.Attributes)
        {
            Note(element, name, value, FeatureOf(element, name));
        }

        foreach (var child in element.Children)
        {
            Check(child);
            if (child.Name == "param" && element.Name is "vType" or "vehicle" or "trip" or "flow")
            {
                var key = child["key"] ?? "";
                Note(child, key, child["value"] ?? "", SumoFeature.Find(KnownOptions.Parameters, key));
            }
        }

        return true;
    }

    private void Note(SumoElement element, string name, string value, SumoFeature feature)
    {
        if (feature.NeedsWarning(value))
        {
            unused.TryAdd((element.Name, feature.Reason), (new(StringComparer.Ordinal), element.Place));
            unused[(element.Name, feature.Reason)].Names.Add(name);
        }
    }

    private SumoFeature FeatureOf(SumoElement element) => elements.TryGetValue(element.Name, out var feature)
        ? feature
        : elements[element.Name] = SumoFeature.Find(KnownElements.Elements, element.Name);

    private SumoFeature FeatureOf(SumoElement element, string attribute) =>
        attributes.TryGetValue((element.Name, attribute), out var feature)
            ? feature
            : attributes[(element.Name, attribute)] =
                SumoFeature.Find(KnownElements.AttributesOf(element.Name), attribute);
}
