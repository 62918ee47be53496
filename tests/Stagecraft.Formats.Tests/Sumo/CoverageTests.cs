using System.Xml.Linq;
using Stagecraft.Formats.Sumo.Coverage;
using Stagecraft.TestSupport;
using static Stagecraft.Formats.Tests.Sumo.TinyScenario;

namespace Stagecraft.Formats.Tests.Sumo;

/// <summary>All that SUMO can be told is modelled, has no effect, or is warned of by name.</summary>
public sealed class CoverageTests : IDisposable
{
    private readonly TinyScenario tee = Tee();

    public void Dispose() => tee.Dispose();

    [Theory]
    [InlineData("<tls.all-off value='true'/>", "'tls.all-off'.*SUMO will ignore the signals")]
    [InlineData("<mesosim v='1'/>", "'mesosim'.*SUMO will ignore the signals")]
    [InlineData("<mesosim v='1'/><meso-junction-control v='true'/>", "'mesosim'.*not single vehicles")]
    [InlineData("<lateral-resolution value='0.8'/>", "'lateral-resolution' .at .*sumocfg:7")]
    [InlineData("<device.glosa.probability value='0.5'/><device.glosa.range value='9'/>", "'device.glosa.probability'")]
    [InlineData("<step-lenght value='0.5'/>", "'step-lenght'.*spelling")]
    [InlineData("<step-length val='0.5'/>", "'val' of <step-length>")]
    [InlineData("<default.carfollowmodel value='BKerner'/>", "'BKerner'")]
    public void An_option_that_is_not_modelled_is_named(string option, string pattern)
    {
        tee.Options += option;
        tee.Routes = Hourly("west toEast", 100);

        Assert.Matches(pattern, Assert.Single(tee.Read().Warnings));
    }

    [Theory]
    [InlineData("<vType id='a' lcPushy='1'/><vType id='b' lcAssertive='2'/>", "'lcAssertive', 'lcPushy' of <vType>")]
    [InlineData("<vType id='a' lenght='9'/>", "'lenght' of <vType>.*spelling")]
    [InlineData("<vType id='a'><carFollowing-W99 cc1='2'/></vType>", "'cc1' of <carFollowing-W99>")]
    [InlineData("<vType id='a'><param key='has.glosa.device' value='true'/></vType>", "'has.glosa.device'")]
    [InlineData("<route id='r' edges='west'><stop edge='west' triggered='person'/></route>", "'triggered' of <stop>")]
    [InlineData("<type id='t'><restriction vClass='truck' speed='5'/></type>", "<restriction>")]
    [InlineData("<rerouter id='r'><interval><closingReroute id='west'/></interval></rerouter>", "<rerouter>")]
    [InlineData("<vehicel id='v'/>", "<vehicel>.*spelling")]
    public void An_element_or_attribute_that_is_not_modelled_is_named(string additions, string pattern)
    {
        (tee.Additions, tee.Routes) = (additions, Hourly("west toEast", 100));

        Assert.Matches(pattern, Assert.Single(tee.Read().Warnings));
    }

    [Fact]
    public void Defaults_that_are_spelt_out_and_mere_looks_need_no_warning()
    {
        tee.Options += "<tls.all-off value='false'/><max-depart-delay value='-1.00'/><fcd-output value='f.xml'/>";
        tee.Routes = "<vType id='t' color='red' lcStrategic='1.0'><param key='owner' value='me'/></vType>"
            + Hourly("west toEast", 100, "type='t' departPos='base' arrivalPos='max'");

        Assert.Empty(tee.Read().Warnings);
    }

    [FactWith(Needs.Sumo)]
    public void Every_option_of_the_installed_SUMO_is_classified_and_needs_no_warning_at_its_default()
    {
        ExternalProgram.Run("sumo", "--save-template", tee.Folder.PathOf("all.xml")).Succeeded();
        var options = (
            from option in XDocument.Load(tee.Folder.PathOf("all.xml")).Root!.Elements().Elements()
            from name in $"{option.Name} {option.Attribute("synonymes")?.Value}".Trim().Split(' ')
            let feature = SumoFeature.Find(KnownOptions.Options, name)
            select (Name: name, Feature: feature, Default: option.Attribute("value")!.Value)).ToList();

        Assert.True(options.Count > 300);
        Assert.Empty(from one in options where one.Feature == SumoFeature.Unknown select one.Name);
        Assert.Empty(from one in options where one.Feature.NeedsWarning(one.Default) select one.Name);
    }

    [TheoryWith(Needs.Sumo)]
    [InlineData("routes_file.xsd", "routes", "vType tau")]
    [InlineData("additional_file.xsd", "additional", "wautSwitch time")]
    [InlineData("types_file.xsd", "types", "restriction")]
    [InlineData("net_file.xsd", "net", "connection keepClear")]
    public void Every_element_and_attribute_of_its_schemas_is_classified(string schema, string root, string sample)
    {
        var home = Environment.GetEnvironmentVariable("SUMO_HOME") is { Length: > 0 } set ? set : "/usr/share/sumo";
        var definitions = DefinitionsIn(Path.Combine(home, "data", "xsd", schema)).ToLookup(NameOf);
        var found = new Dictionary<string, SumoFeature>();

        Classify(definitions[root].First(), root, definitions, found);

        Assert.Contains(sample, found.Keys);
        Assert.Empty(from entry in found where entry.Value == SumoFeature.Unknown select entry.Key);
    }

    [Fact]
    public void The_manual_lists_all_that_is_warned_of()
    {
        var manual = File.ReadAllText(Path.Combine(TestEnvironment.Repository, "docs/reference/sumo.md"));
        string[] owners = ["vType", "vehicle", "stop", "walk", "busStop", "lane", "wautJunction"];
        SumoFeature[] features =
        [
            .. KnownOptions.Options, .. KnownOptions.Parameters, .. KnownElements.Elements,
            .. owners.SelectMany(KnownElements.AttributesOf),
        ];

        // The manual gives each device once, without the options and parameters that fit it.
        Assert.Empty(
            from feature in features
            where feature.Treatment == Treatment.Warned
            let name = feature.Reason == OmissionReasons.Devices ? feature.Pattern.Split('.')[1] : feature.Pattern
            where !manual.Contains($"`{name}`", StringComparison.Ordinal)
            select name);
    }

    private static string? NameOf(XElement definition) => definition.Attribute("name")?.Value;

    private static IEnumerable<XElement> DefinitionsIn(string schema) => XElement.Load(schema).Elements()
        .SelectMany(child => child.Attribute("schemaLocation") is { } included
            ? DefinitionsIn(Path.Combine(Path.GetDirectoryName(schema)!, included.Value))
            : [child]);

    /// <summary>Goes through one part of an element's definition, and into each element in it that is read.</summary>
    private static void Classify(
        XElement part, string element, ILookup<string?, XElement> definitions, Dictionary<string, SumoFeature> found)
    {
        var named = part.Attribute("type") ?? part.Attribute("base") ?? part.Attribute("ref");
        foreach (var child in part.Elements().Concat(named is null ? [] : definitions[named.Value].Take(1)))
        {
            var (kind, name) = (child.Name.LocalName, NameOf(child));
            if (kind == "attribute" && SumoFeature.Find(KnownElements.Elements, element) != SumoFeature.Unknown)
            {
                found[$"{element} {name}"] = SumoFeature.Find(KnownElements.AttributesOf(element), name!);
            }
            else if (kind != "element")
            {
                Classify(child, element, definitions, found);
            }
            else if ((found[name!] = SumoFeature.Find(KnownElements.Elements, name!)).Treatment == Treatment.Read)
            {
                Classify(child, name!, definitions, found);
            }
        }
    }
}
