using System.Reflection;
using Stagecraft.TestSupport;
using Stagecraft.Workflows;

namespace Stagecraft.Cli.Tests.Workflows;

/// <summary>Builds the sample of the docs as a user would: outside the repository, against the packages.</summary>
public class LibrarySampleTests : CommandTests
{
    private static readonly string Sample = File
        .ReadAllText(Path.Join(TestEnvironment.Repository, "docs/how-to/use-the-library.md"))
        .Split("```csharp\n")[1].Split("```")[0];

    [Fact]
    public void The_sample_has_at_most_15_lines() => Assert.InRange(Sample.Count(letter => letter == '\n'), 1, 15);

    [FactWith(Needs.Time)]
    public void The_sample_runs_against_the_packages_and_writes_the_same_bytes_as_the_command()
    {
        var (config, samplesOutput) = (Folder.SaveSumoCrossing(), Folder.PathOf("from-sample"));
        var program = BuildSample(Pack());

        var sample = ExternalProgram.Run("dotnet", program, config, samplesOutput).Succeeded();
        Run.Of("optimize", config, "-o", Out).Succeeded();

        Assert.Contains("s a trip before", sample.Output);
        Assert.Equal(["plan.json", "report.html", "signals.add.xml"], NamesIn(samplesOutput));
        Assert.All(NamesIn(Out), name =>
            Assert.Equal(File.ReadAllBytes(Written(name)), File.ReadAllBytes(Path.Join(samplesOutput, name))));
    }

    /// <summary>No build server may stay behind, since it would hold the output open.</summary>
    private static string Dotnet(params string[] arguments) =>
        ExternalProgram.Run("dotnet", [.. arguments, "--disable-build-servers"]).Succeeded().Output;

    /// <summary>Packs the very libraries that these tests run, and returns the folder of the packages.</summary>
    private string Pack()
    {
        var packages = Folder.PathOf("packages");
        var configuration = typeof(Input).Assembly.GetCustomAttribute<AssemblyConfigurationAttribute>()!.Configuration;
        string[] libraries = ["Stagecraft", "Stagecraft.Formats", "Stagecraft.Reports", "Stagecraft.Workflows"];
        foreach (var name in libraries)
        {
            var project = Path.Join(TestEnvironment.Repository, "src", name);
            Dotnet("pack", project, "--no-build", "--configuration", configuration, "--output", packages);
        }

        return packages;
    }

    /// <summary>
    /// Returns the program's path. It has an empty package cache of its own, and takes Stagecraft's packages only from
    /// the given folder. Their dependencies come from the user's cache, so it needs no network.
    /// </summary>
    private string BuildSample(string packages)
    {
        var locals = ExternalProgram.Run("dotnet", "nuget", "locals", "global-packages", "--list").Succeeded();
        var usersCache = locals.Output.Split("global-packages:")[1].Trim();
        Directory.CreateDirectory(Folder.PathOf("sample"));
        Folder.Write("sample/Program.cs", Sample);
        Folder.Write("sample/nuget.config", $"""
            <configuration>
              <packageSources>
                <clear />
                <add key="packed" value="{packages}" />
                <add key="cached" value="{usersCache}" />
              </packageSources>
              <packageSourceMapping>
                <clear />
                <packageSource key="packed"><package pattern="Stagecraft.*" /></packageSource>
                <packageSource key="cached"><package pattern="*" /></packageSource>
              </packageSourceMapping>
            </configuration>
            """);
        var project = Folder.Write("sample/Sample.csproj", $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <OutputType>Exe</OutputType>
                <TargetFramework>net10.0</TargetFramework>
                <ImplicitUsings>enable</ImplicitUsings>
                <Nullable>enable</Nullable>
                <UseAppHost>false</UseAppHost>
                <NuGetAudit>false</NuGetAudit>
                <RestorePackagesPath>{Folder.PathOf("cache")}</RestorePackagesPath>
              </PropertyGroup>
              <ItemGroup>
                <PackageReference Include="Stagecraft.Workflows" Version="*" />
              </ItemGroup>
            </Project>
            """);
        Dotnet("build", project, "--output", Folder.PathOf("program"));
        return Folder.PathOf("program/Sample.dll");
    }
}
