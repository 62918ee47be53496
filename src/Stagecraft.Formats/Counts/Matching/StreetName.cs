using System.Text.RegularExpressions;

namespace Stagecraft.Formats.Counts.Matching;

/// <summary>A street's name in a form that does not depend on how it was written.</summary>
/// <param name="Core">What is left without the other two, such as <c>mill</c>.</param>
/// <param name="Kind">Such as <c>rd</c>; empty if the name does not say.</param>
/// <param name="Side">Its points of the compass, such as <c>n</c> or <c>sb</c>; empty if it has none.</param>
internal sealed partial record StreetName(string Core, string Kind, string Side)
{
    private const string Accented = "àáâãäåçèéêëìíîïñòóôõöøùúûüýÿ";
    private const string Unaccented = "aaaaaaceeeeiiiinoooooouuuuyy";

    /// <summary>In each group the first word stands for the others.</summary>
    private const string KindWords = "st street str,rd road,ave avenue av,blvd boulevard bl blv,dr drive,ln lane," +
        "hwy highway,pkwy parkway pky pkway,ct court,pl place,way wy,cir circle,ter terrace,trl trail tr,sq square," +
        "expy expressway expwy,fwy freeway,pike pk,tpke turnpike,cres crescent";

    private const string SideWords = "n north,s south,e east,w west,ne northeast,nw northwest,se southeast," +
        "sw southwest,nb northbound,sb southbound,eb eastbound,wb westbound";

    private const string OtherWords = "st saint,mt mount,ft fort,ctr center centre,ramp ramps,rte route rt," +
        "i interstate,1 first,2 second,3 third,4 fourth,5 fifth,6 sixth,7 seventh,8 eighth,9 ninth,10 tenth";

    private static readonly Dictionary<string, string> Short = ShortForms($"{KindWords},{SideWords},{OtherWords}");
    private static readonly HashSet<string> Kinds = [.. ShortForms(KindWords).Values];
    private static readonly HashSet<string> Sides = [.. ShortForms(SideWords).Values];

    /// <summary>The streets of a name such as <c>12) N. Mill Road &amp; High St / Low St</c>.</summary>
    public static List<StreetName> AllIn(string? name) =>
        [.. Joint().Split(LeadingNumber().Replace(name ?? "", "")).Select(Named).OfType<StreetName>().Distinct()];

    /// <summary>Whether the two agree in all that both of them say.</summary>
    public bool MayBe(StreetName other) => Core == other.Core && Agree(Kind, other.Kind) && Agree(Side, other.Side);

    private static bool Agree(string one, string other) => one == other || one.Length == 0 || other.Length == 0;

    private static StreetName? Named(string name)
    {
        var plain = string.Concat(Marks().Replace(name.ToLowerInvariant(), "").Select(WithoutAccent));
        var words = Word().Matches(plain).Select(word => Short.GetValueOrDefault(word.Value, word.Value)).ToList();
        var last = words.FindLastIndex(word => !Sides.Contains(word));
        var kind = "";
        if (last > 0 && Kinds.Contains(words[last]))
        {
            kind = words[last];
            words.RemoveAt(last);
        }

        // In North Street the compass word is the name itself, so it is kept.
        var isSide = words.ToLookup(word => Sides.Contains(word) && !words.TrueForAll(Sides.Contains));
        return words.Count == 0
            ? null
            : new StreetName(string.Concat(isSide[false]), kind, string.Concat(isSide[true]));
    }

    private static char WithoutAccent(char letter) =>
        Accented.IndexOf(letter, StringComparison.Ordinal) is >= 0 and var place ? Unaccented[place] : letter;

    private static Dictionary<string, string> ShortForms(string groups) => groups.Split(',')
        .Select(group => group.Split(' '))
        .SelectMany(words => words.Select(word => (word, words[0])))
        .Distinct()
        .ToDictionary();

    [GeneratedRegex(@"[&@/+\\,;()]| - |(?<=[ _])(?:and|at)(?=[ _])", RegexOptions.IgnoreCase)]
    private static partial Regex Joint();

    [GeneratedRegex(@"^#?\d+ ?(\)|:|\. | - )")]
    private static partial Regex LeadingNumber();

    /// <summary>Apostrophes, accents that are stored apart from their letter, and the ending of 1st.</summary>
    [GeneratedRegex(@"['’\p{Mn}]|(?<=\d)(st|nd|rd|th)\b")]
    private static partial Regex Marks();

    [GeneratedRegex(@"\p{L}+|\p{N}+")]
    private static partial Regex Word();
}
