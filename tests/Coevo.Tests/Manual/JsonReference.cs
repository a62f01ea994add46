using System.Collections;
using System.Text.Json.Nodes;
using Coevo.Live;
using Coevo.Papers;
using Coevo.Reports;

namespace Coevo.Tests.Manual;

/// <summary>Lists the fields that each command prints with --json, from the records of its results.</summary>
internal sealed class JsonReference
{
    private const string Runs =
        "The object has the list `runs`, with these fields for each run. So have those of `fork`, `resume` and `status`.";
    private const string PerRun = "For a folder of runs, the list `runs` has one such object for each.";

    /// <summary>What each command prints, with a sentence on any object that is wrapped around it.</summary>
    private static readonly (string Command, Type Result, string? Wrapping)[] Results =
    [
        ("run", typeof(RunInfo), $"{Runs} With `--dry-run` it has the job's `script` instead."),
        ("batch", typeof(BatchResult), "For the folder of a batch, `resume` and `status` print it too."),
        ("analyze", typeof(AnalysisResult), null),
        ("forecast", typeof(SetForecast), "For a sweep, the list `groups` has one such object for each parameter set."),
        ("tree", typeof(RunTree), PerRun),
        ("tree ENSEMBLE", typeof(SetTrees), "Beside the list `runs`, the list `groups` has these for each parameter set."),
        ("community", typeof(CommunityResult), $"Species go by their names, or else by their genomes. {PerRun}"),
        ("community --scan", typeof(ScanResult), PerRun),
        ("escape", typeof(EscapeResult), $"{PerRun} For the folder of an experiment, `resume` and `status` print it too."),
        ("landscape", typeof(LandscapeResult), null),
        ("theory markov", typeof(MarkovResult), null),
        ("theory counting", typeof(CountingResult), null),
        ("theory optimum", typeof(OptimumResult), null),
        ("web", typeof(WebResult), null),
        ("infer", typeof(InferResult), null),
        ("fit", typeof(FitResult), null),
        ("spectrum", typeof(SpectrumResult), null),
        ("reproduce", typeof(FinishedReproduction), null),
        ("reproduce --dry-run", typeof(ReproductionPlan), null),
        ("reproduce --slurm", typeof(SubmittedReproduction), null),
        ("models", typeof(ModelsResult), null),
        ("report", typeof(ReportResult), null),
        ("live", typeof(LiveResult), null),
    ];

    private readonly ReferencePage page = new("JSON fields");

    /// <summary>Each kind of object is described once, where it first occurs.</summary>
    private readonly Dictionary<Type, string> headings = new() { [typeof(Estimate)] = "Estimates" };
    private readonly Queue<(Type Type, string Path)> undescribed = new();

    public static string Generate() => new JsonReference().Write();

    private static Type? ElementOf(Type type) =>
        type != typeof(string) && type != typeof(JsonObject) && type.IsAssignableTo(typeof(IEnumerable))
            ? type.GetElementType() ?? type.GenericTypeArguments[^1]
            : null;

    private string Write()
    {
        page.Paragraph(
            "With `--json` a command prints one object, and Python and R return the same as a dictionary or a list. A value "
                + "that does not exist is `null`. A genome is text, so that no digit is lost. A word in capitals stands for "
                + "several names. The [glossary](../glossary.md) explains the terms."
        );
        page.Heading(2, headings[typeof(Estimate)]);
        page.Paragraph("Many fields hold a measured value with its standard error. Without enough data both are `null`.");
        Describe(typeof(Estimate), "", "");
        foreach ((string command, Type result, string? wrapping) in Results)
        {
            page.Heading(2, $"`coevo {command}`");
            if (wrapping is not null)
            {
                page.Paragraph(wrapping);
            }

            Describe(result, command, "");
            while (undescribed.TryDequeue(out (Type Type, string Path) inner))
            {
                page.Heading(3, headings[inner.Type]);
                Describe(inner.Type, command, $"{inner.Path}.");
            }
        }

        return page.ToString();
    }

    private void Describe(Type type, string command, string path) =>
        page.Table(["Field", "Kind", "Meaning"], [.. RowsOf(type, command, path)]);

    private IEnumerable<string[]> RowsOf(Type type, string command, string path)
    {
        string[] Row(string name, Type kind, string meaning) => [$"`{name}`", KindOf(kind, command, path + name), meaning];

        foreach (ResultField field in ResultField.AllIn(type))
        {
            Type declared = field.Property.PropertyType;
            IEnumerable<string[]> rows = (field.IsInline, ElementOf(declared)) switch
            {
                (false, _) => [Row(field.Name, declared, Documentation.SummaryOf(field.Property))],
                (true, null) => RowsOf(declared, command, path),
                (true, Type entry) => Documentation.EntriesOf(field.Property).Select(one => Row(one.Name, entry, one.Meaning)),
            };
            foreach (string[] row in rows)
            {
                yield return row;
            }
        }
    }

    private string KindOf(Type declared, string command, string path)
    {
        Type type = Nullable.GetUnderlyingType(declared) ?? declared;
        if (ElementOf(type) is { } element)
        {
            string each = KindOf(element, command, path);
            return type.GenericTypeArguments.Length == 2 ? $"{each} by name" : $"list of {each}";
        }

        if (type == typeof(bool))
        {
            return "true or false";
        }

        if (type == typeof(string) || type == typeof(ulong) || type.IsEnum)
        {
            return "text";
        }

        if (type == typeof(JsonObject))
        {
            return "value by name";
        }

        if (type.IsPrimitive || type == typeof(object))
        {
            return type.IsPrimitive ? "number" : "value";
        }

        if (headings.TryAdd(type, $"`{path}` of `{command}`"))
        {
            undescribed.Enqueue((type, path));
        }

        return $"[{(type == typeof(Estimate) ? "estimate" : "object")}](#{ReferencePage.AnchorOf(headings[type])})";
    }
}
