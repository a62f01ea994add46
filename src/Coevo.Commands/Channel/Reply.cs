using System.Text.Json;
using Coevo.Live;
using Coevo.Reports;
using Coevo.Runs;
using Coevo.Studies;

namespace Coevo.Commands;

/// <summary>The terminal of one call. It passes notices on as they come, and keeps all else for the last line.</summary>
internal sealed record Reply(Call Call, Outbox Outbox) : Terminal(new StringWriter { NewLine = "\n" }, TextWriter.Null, false)
{
    private readonly List<string> problems = [];
    private string? resultJson;
    private string? folder;
    private string? page;
    private long rows;
    private BinaryColumn[]? columns;
    private Action<Stream>? writeBytes;

    /// <summary>Says how far the work has come, if there is more to say than the last progress of the command.</summary>
    public Func<(double Fraction, string Text)>? Gauge { get; set; }

    /// <summary>Whether there is a checkpoint to write before the process may end.</summary>
    public bool IsSimulating { get; private set; }

    /// <summary>Writes further fields of the last line.</summary>
    public Action<Utf8JsonWriter>? WriteMore { get; set; }

    /// <summary>A live page that this call has started, which outlasts it.</summary>
    public LiveResult? LivePage { get; private set; }

    public override void Host(LiveResult page, bool json, bool opensBrowser)
    {
        LivePage = page;
        resultJson = page.ToJson().ReplaceLineEndings("");
        Output.WriteLine(page.Url);
    }

    public override void Notice(string message) => Outbox.Send(json => json.WriteString("notice", message));

    public override void Problem(string message) => problems.Add(message);

    public override void NoteWritten(string what, string path) => page = Path.GetFullPath(path);

    public override void PrintReport(ReportResult report, bool json)
    {
        page = Path.GetFullPath(report.Report);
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
            Attach(table.ReadColumns(), table.Genomes);
            return;
        }

        NoteCaveats(result);
        resultJson = result.ToJson().ReplaceLineEndings("");
        folder = (result as RunsResult)?.Folder;
        page = result is ReportResult report ? Path.GetFullPath(report.Report) : null;
        foreach (Result part in (result as RunsResult)?.Parts ?? (IEnumerable<Result>)[result])
        {
            base.Print(part, json: false);
        }
    }

    public void Attach(Table table, Dictionary<string, GenomeColumn> genomes) =>
        Attach([.. table.ColumnNames.Select(name => (name, new[] { table[name] }))], genomes);

    /// <summary>If the caller has named a file for the columns, they are in it before the last line is sent.</summary>
    public void Attach(IReadOnlyList<(string Name, Array[] Pieces)> table, IReadOnlyDictionary<string, GenomeColumn> genomes)
    {
        bool hasIntegers = Call.Text("integers") != "false";
        BinaryColumn[] all =
        [
            .. table.Select(column =>
                BinaryColumn.From(column.Name, column.Pieces, genomes.GetValueOrDefault(column.Name), hasIntegers)
            ),
        ];
        void Write(Stream output) => Array.ForEach(all, column => column.WriteTo(output));
        if (Call.Text("columns_file") is { } path)
        {
            using var file = new FileStream(path, FileMode.CreateNew);
            Write(file);
        }
        else
        {
            writeBytes = Write;
        }

        rows = table is [var first, ..] ? first.Pieces.Sum(piece => piece.LongLength) : 0;
        columns = all;
    }

    public void SendProgress() =>
        Outbox.Send(json =>
        {
            (double Fraction, string Text)? reading =
                Gauge?.Invoke() ?? (Heartbeat.Progress is { } step ? (step.Fraction, step.Position) : null);
            json.WriteNumber("progress", reading?.Fraction ?? 0);
            json.WriteString("text", reading?.Text ?? "working");
        });

    public void Finish(int status) => Outbox.Send(json => WriteFields(json, status), writeBytes);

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

        if (resultJson is not null)
        {
            json.WritePropertyName("result");
            json.WriteRawValue(resultJson, skipInputValidation: true);
        }

        if (columns is not null)
        {
            json.WriteNumber("rows", rows);
            json.WriteStartArray("columns");
            Array.ForEach(columns, column => column.Describe(json));
            json.WriteEndArray();
        }

        WriteMore?.Invoke(json);
    }
}
