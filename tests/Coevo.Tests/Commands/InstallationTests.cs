using System.IO.Compression;

namespace Coevo.Tests.Commands;

/// <summary>The packages, used as the manual says, outside the checkout.</summary>
[Trait("Tier", "Slow")]
public class InstallationTests : Scratch
{
    /// <summary>A node of MSBuild that outlived its command would hold the output open.</summary>
    private const string NoIdleNodes = "MSBUILDDISABLENODEREUSE=1";
    private const string OwnModels = "reference/csharp-model.md";

    private static readonly string[] SampleFiles = ["ResourceModel.cs", "Program.cs", "MyModels.csproj"];
    private static readonly string Platform = System.Runtime.InteropServices.RuntimeInformation.RuntimeIdentifier;

    [Fact]
    public void The_tool_installs_and_the_examples_of_the_docs_run()
    {
        IEnumerable<string> projects = Directory
            .GetDirectories(Path.Combine(Repository, "src"))
            .SelectMany(folder => Directory.GetFiles(folder, "*.csproj"));
        string solution = Save(
            "product.slnx",
            $"<Solution>{string.Concat(projects.Select(project => $"<Project Path=\"{project}\" />"))}</Solution>"
        );
        string[] quicker = [$"-p:ToolPackageRuntimeIdentifiers=\"{Platform};any\"", "-p:RunAnalyzers=false"];
        Dotnet(Repository, ["pack", solution, "-c", "Release", "-o", At("feed"), "--artifacts-path", At("build"), .. quicker]);

        // Dependencies come from the packages restored for this checkout, and Coevo stays out of that cache.
        string cache = Dotnet(Repository, "nuget", "locals", "global-packages", "--list").Split(':', 2)[1].Trim();
        Save(
            "nuget.config",
            $"""
            <configuration>
              <packageSources><clear /><add key="feed" value="{At("feed")}" /><add key="cache" value="{cache}" /></packageSources>
              <config><add key="globalPackagesFolder" value="{At("packages")}" /></config>
            </configuration>
            """
        );

        Dotnet(Root, "tool", "install", "Coevo.Cli", "--tool-path", At("tool"));
        Outcome installed = Command
            .Run([At("tool/coevo"), .. Specs.RunArguments("mutualistic seed=1 generations=1000", "run")], Root)
            .Expect(0);
        Assert.Equal(
            Runner.Start(Specs.Of("mutualistic seed=1 generations=1000"), At("here")).StateHash,
            (string)installed.Run["state_hash"]
        );

        // An update of the tool replaces all but this one file, which queued jobs must therefore name.
        Assert.Contains(
            $"\nexec {At("tool/coevo")} slurm-task ",
            Command.Run([At("tool/coevo"), "run", "mutualistic", "--slurm", "--dry-run"], Root, "PATH=").Expect(0).Output
        );

        // A platform without a package of its own gets the portable one.
        Assert.True(Directory.Exists(At($"tool/.store/coevo.cli/0.3.0/coevo.cli.{Platform}")));
        ZipFile.ExtractToDirectory(At("feed/Coevo.Cli.any.0.3.0.nupkg"), At("portable"));
        Assert.Equal("0.3.0\n", Dotnet(Root, At("portable/tools/net10.0/any/coevo.dll"), "--version"));

        const string Library = "reference/library.md";
        string[] OutputsOf(string manual) =>
            [.. Markdown.Blocks(Library, "csharp", manual).Zip(["Coevo.Studies", "Coevo.Runs"], OutputOfExample)];
        string[][] outputs = [.. Markdown.ManualsOf(Library, "csharp").Select(OutputsOf)];
        Assert.InRange(Markdown.Blocks(Library, "csharp")[1].Count(c => c == '\n'), 1, 10);
        Assert.Equal(Markdown.Blocks(Library, "text"), outputs[0]);

        Assert.Equal(
            SampleFiles.Select(file => File.ReadAllText(Path.Combine(Repository, "samples", "MyModels", file))),
            [.. Markdown.Blocks(OwnModels, "csharp"), .. Markdown.Blocks(OwnModels, "xml")]
        );
        Assert.All(Markdown.ManualsOf(OwnModels, "csharp", "sh"), FollowThePageOnOwnModels);
    }

    /// <summary>Builds a program against one package, and runs it.</summary>
    private string OutputOfExample(string program, string package)
    {
        Directory.CreateDirectory(At(package));
        Save($"{package}/Program.cs", program);
        Save(
            $"{package}/example.csproj",
            $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <OutputType>Exe</OutputType>
                <TargetFramework>net10.0</TargetFramework>
                <ImplicitUsings>enable</ImplicitUsings>
                <InvariantGlobalization>true</InvariantGlobalization>
              </PropertyGroup>
              <ItemGroup><PackageReference Include="{package}" Version="*" /></ItemGroup>
            </Project>
            """
        );
        return Dotnet(At(package), "run");
    }

    /// <summary>Its code is built against today's packages, and given the page's commands.</summary>
    private void FollowThePageOnOwnModels(string manual)
    {
        string[] Blocks(string language) => Markdown.Blocks(OwnModels, language, manual);
        string sample = Directory.CreateDirectory(At($"sample-{manual.Replace('/', '-')}")).FullName;
        Array.ForEach(Directory.GetFiles(Path.Combine(Repository, "samples", "MyModels")), file =>
            File.Copy(file, Path.Combine(sample, Path.GetFileName(file)))
        );
        foreach ((string file, string code) in SampleFiles.Zip(Blocks("csharp")))
        {
            File.WriteAllText(Path.Combine(sample, file), code);
        }

        // The first block makes the feed, which is there. A German locale must not bring decimal commas.
        string output = Command
            .Run(["bash", "-e", "-c", string.Concat(Blocks("sh")[1..])], sample, NoIdleNodes, "LC_ALL=de_DE.UTF-8")
            .Expect(0)
            .Output;
        Assert.Matches(@"The spectral radius is \d\.\d", output);
        Assert.Equal(1 << 21, StoredRun.Open(Path.Combine(sample, "meadow")).Generations);
        Command.Run([At("tool/coevo"), "report", Path.Combine(sample, "supplies")]).Expect(0);
    }

    private static string Dotnet(string directory, params string[] arguments) =>
        Command.Run(["dotnet", .. arguments], directory, NoIdleNodes).Expect(0).Output;
}
