using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Coevo.Tests.Layout;

/// <summary>
/// Finds where the source of one project breaks its layout. It reads source, because constants leave no trace in IL.
/// </summary>
/// <param name="rootNamespace">That of the project.</param>
/// <param name="folders">In their order. Files at the top of the project come before all.</param>
internal sealed class SourceLayout(string rootNamespace, string[] folders)
{
    private static readonly string[] ImplicitUsings =
    [
        "System",
        "System.Collections.Generic",
        "System.IO",
        "System.Linq",
        "System.Threading",
        "System.Threading.Tasks",
    ];

    /// <summary>The runtime, the libraries and the projects, as this process has them.</summary>
    private static readonly PortableExecutableReference[] Assemblies =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES"))
            .Split(Path.PathSeparator)
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    /// <param name="assembly">The name of the project's assembly, to which lower ones show their internals.</param>
    /// <param name="files">The text of each file, by its path within the project.</param>
    public string[] FaultsIn(string assembly, Dictionary<string, string> files)
    {
        SyntaxTree[] trees = [.. files.Select(file => CSharpSyntaxTree.ParseText(file.Value, path: file.Key))];
        string globals = string.Concat(ImplicitUsings.Select(name => $"global using {name};"));
        IEnumerable<MetadataReference> references = Assemblies.Where(one =>
            Path.GetFileNameWithoutExtension(one.FilePath) != assembly
        );
        var compilation = CSharpCompilation.Create(assembly, [.. trees, CSharpSyntaxTree.ParseText(globals)], references);
        return
        [
            .. trees.SelectMany(tree => PlaceFaults(tree).Concat(ReferenceFaults(compilation.GetSemanticModel(tree)))).Distinct(),
        ];
    }

    private static string FolderOf(SyntaxTree file) => Path.GetDirectoryName(file.FilePath).Replace('\\', '/');

    private int RankOf(SyntaxTree file) => Array.IndexOf(folders, FolderOf(file));

    private IEnumerable<string> PlaceFaults(SyntaxTree file)
    {
        string folder = FolderOf(file);
        if (folder != "" && RankOf(file) < 0)
        {
            yield return $"{folder} is not in the list of folders";
        }

        // Programs catch this exception under the namespace of the requests, although the readers below them throw it too.
        string expected = file.FilePath.EndsWith("BadInputException.cs", StringComparison.Ordinal) ? "Coevo.Runs" : rootNamespace;
        if (file.GetRoot().ChildNodes().OfType<FileScopedNamespaceDeclarationSyntax>().Any(one => $"{one.Name}" != expected))
        {
            yield return $"{file.FilePath} needs the namespace {expected}";
        }
    }

    private IEnumerable<string> ReferenceFaults(SemanticModel file)
    {
        foreach (SimpleNameSyntax name in file.SyntaxTree.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>())
        {
            ISymbol symbol = file.GetSymbolInfo(name).Symbol;
            SyntaxTree target = symbol is INamespaceSymbol ? null : symbol?.Locations.FirstOrDefault()?.SourceTree;
            if (target is not null && RankOf(target) > RankOf(file.SyntaxTree))
            {
                yield return $"{file.SyntaxTree.FilePath} uses {target.FilePath}, which comes later";
            }
        }
    }
}
