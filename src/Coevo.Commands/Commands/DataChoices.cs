namespace Coevo.Commands;

/// <summary>What fit and spectrum share: where the numbers are, and where their figure goes.</summary>
internal sealed class DataChoices
{
    private readonly Option<string> column = Shared.Value(
        "--column",
        "NAME",
        "The column, by its name or its number from 1; needed if several hold numbers"
    );
    private readonly Option<string> sheet = Shared.Sheet();
    private readonly Option<string> mark = Shared.Value(
        "--decimal",
        ".|,",
        "The decimal mark; needed only if the file leaves it open"
    );
    private readonly Option<string> target = Shared.Value(
        "--out",
        "DIR",
        "Also write a figure as SVG, and its data as CSV, into DIR/figures"
    );

    public Argument<string> File { get; } =
        new("FILE") { Description = "CSV, TSV, semicolons, plain columns or an Excel workbook" };

    public Option[] Options => [column, sheet, mark, target];

    public DataFile Read(ParseResult parsed) =>
        new(
            parsed.GetRequiredValue(File),
            parsed.GetValue(column),
            parsed.GetValue(sheet),
            parsed.Setting(mark, "the decimal mark") switch
            {
                null => null,
                { Text: "." or "point" } => '.',
                { Text: "," or "comma" } => ',',
                var other => throw other.MustBe("'.' or ','"),
            }
        );

    public void Draw(ParseResult parsed, Func<Figure> draw, Terminal terminal)
    {
        if (parsed.GetValue(target) is not { } folder)
        {
            return;
        }

        Figure figure = draw();
        var files = new ReportFolder(folder);
        files.Add(figure.Name, SvgFigure.Draw(figure), figure.Data);
        files.Save(figure.Name);
        terminal.Notice($"Figure: {Path.Combine(folder, ReportFolder.PathOf(figure.Name, "svg"))}");
    }
}
