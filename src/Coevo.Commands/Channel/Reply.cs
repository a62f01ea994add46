using System.Text.Json;
using Coevo.Import;
using Coevo.Live;
using Coevo.Reports;
using Coevo.Runs;
using Coevo.Studies;

namespace Coevo.Commands;

/// <summary>The terminal of one call. It passes notices on as they come, and keeps all else for the last line.</summary>
internal sealed record Reply(Call Call, Outbox Outbox, Action<LiveResult> KeepServing, KeptFigures KeptFigures)
    : Terminal(new StringWriter { NewLine = "\n" }, TextWriter.Null, false)
{
    private readonly List<string> problems = [];
    private readonly OrderedDictionary<string, string> parts = [];
    private string? folder;
    private string? page;
    private Attachment? attachment;

    /// <summary>Says how far the work has come, if there is more to say than the last progress of the command.</summary>
    public Func<(double Fraction, string Text)>? Gauge { get; set; }

    /// <summary>Whether there is a checkpoint to write before the process may end.</summary>
    public bool IsSimulating { get; private set; }

    /// <summary>Writes further fields of the last line.</summary>
    public Action<Utf8JsonWriter>? WriteMore { get; set; }

    /// <summary>A setting is a keyword there, and so keeps its own name.</summary>
    public override Func<string, string>? SpellSetting => null;

    public override void Host(LiveResult page, bool json, bool opensBrowser)
    {
        KeepServing(page);
        Add("result", page);
        Add("has_desktop", LiveHost.HasDesktop);
        Output.WriteLine(page.Url);
    }

    public override void Notice(string message) => Outbox.Send(json => json.WriteString("notice", Wording.Spell(message)));

    public override void Problem(string message) => problems.Add(Wording.Spell(message));

    public override void NoteWritten(string what, string path) => page = Path.GetFullPath(path);

    public override void PrintReport(ReportResult report, bool json)
    {
        page = Path.GetFullPath(report.Report);
        KeptFigures.Keep(Path.GetDirectoryName(page)!, report.Figures);
        base.PrintReport(report, json: false);
    }

    public override void ShowProgress(string folder, Action<Action<WorkProgress>> work)
    {
        var meter = new PaceMeter();
        IsSimulating = true;
        try
        {
            work(progress =>
            {
                (double, string) reading = (progress.Fraction, $"{progress.Position}, {meter.Describe(progress)}");
                Gauge = () => reading;
            });
        }
        finally
        {
            IsSimulating = false;
            Gauge = null;
            Heartbeat.Progress = null;
        }
    }

    /// <summary>A caller gets a table as columns, and any other result both as JSON and as text.</summary>
    public override void Print(Result result, bool json)
    {
        if (result is TableResult table)
        {
            Attach(table.ReadColumns(), table.FindGenomes(), table.RowLabels);
            return;
        }

        NoteCaveats(result);
        Add("result", result.JsonContent);
        if (Call["drawings"]?.Value is true)
        {
            AddFigures((result as ReportResult)?.Figures ?? Report.FiguresOf(result));
            Add("graphs", ((result as WebResult)?.Graphs ?? []).Select(WebWriter.Columns));
        }

        folder = (result as RunsResult)?.Folder ?? (result as BatchResult)?.Folder;
        page = result is ReportResult report ? Path.GetFullPath(report.Report) : null;
        base.Print(result, json: false);
    }

    /// <summary>Gives the last line a further field.</summary>
    public void Add(string name, object value) => parts[name] = ResultJson.OneLine(value);

    public void AddFigures(IEnumerable<Figure> figures) => Add("figures", figures.Select(FigureLayers.Describe));

    public void Attach(Table table, Dictionary<string, GenomeColumn> genomes, string? rowLabels = null) =>
        Attach([.. table.Names.Zip(table.Columns, (name, cells) => (name, new[] { cells }))], genomes, rowLabels);

    /// <param name="rowLabels">The column that labels the rows, if one does.</param>
    public void Attach(
        IReadOnlyList<(string Name, Array[] Pieces)> table,
        Dictionary<string, GenomeColumn> genomes,
        string? rowLabels = null
    )
    {
        attachment = new Attachment(Call, table, genomes);
        if (rowLabels is not null)
        {
            Add("row_labels", rowLabels);
        }
    }

    public void SendProgress() =>
        Outbox.Send(json =>
        {
            (double Fraction, string Text)? reading =
                Gauge?.Invoke() ?? (Heartbeat.Progress is { } step ? (step.Fraction, step.Position) : null);
            json.WriteNumber("progress", reading?.Fraction ?? 0);
            json.WriteString("text", reading?.Text ?? "working");
        });

    public void Finish(int status) => Outbox.Send(json => WriteFields(json, status), attachment?.WriteBytes);

    private void WriteFields(Utf8JsonWriter json, int status)
    {
        json.WriteNumber("status", status);
        (string Name, string? Text)[] texts =
        [
            ("message", string.Join('\n', problems)),
            ("text", Output.ToString()),
            ("folder", folder),
            ("page", page),
        ];
        foreach ((string name, string? text) in texts.Where(field => !string.IsNullOrEmpty(field.Text)))
        {
            json.WriteString(name, text);
        }

        foreach ((string name, string part) in parts)
        {
            json.WritePropertyName(name);
            json.WriteRawValue(part, skipInputValidation: true);
        }

        attachment?.Describe(json);
        WriteMore?.Invoke(json);
    }
}
