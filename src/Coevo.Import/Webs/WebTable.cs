using Coevo.Import.Sheets;
using Coevo.Import.Text;

namespace Coevo.Import.Webs;

/// <summary>Tells an adjacency matrix from an edge list, and reads it.</summary>
internal static class WebTable
{
    public static WebDraft Read(Sheet sheet, WebReading reading)
    {
        if (sheet.Rows == 0)
        {
            throw new ImportException(sheet.Path, "the file is empty");
        }

        var list = new EdgeListLayout(sheet, reading);
        if (reading.IsMatrix == false || (reading.IsMatrix is null && (list.IsDeclared || reading.HasHeader is not null)))
        {
            return EdgeListTable.Read(sheet, list);
        }

        var matrix = MatrixLayout.Find(sheet);
        return (reading.IsMatrix ?? matrix?.IsPlausible() ?? false)
            ? MatrixTable.Read(
                matrix ?? throw new ImportException(sheet.Path, "there is no block of numbers here, so this is no matrix")
            )
            : EdgeListTable.Read(sheet, list);
    }
}
