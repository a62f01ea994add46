using Coevo.Runs;

namespace Coevo.Import;

/// <summary>Tells an adjacency matrix from an edge list, and reads it.</summary>
internal static class WebTable
{
    public static WebDraft Read(Sheet sheet, WebReading reading)
    {
        if (sheet.Rows == 0)
        {
            throw new BadInputException(sheet.Path, "the file is empty");
        }

        var layout = new EdgeListLayout(sheet, reading);
        EdgeList? list = layout.ByHeader();
        bool isList = list is not null || reading.Columns is not null || reading.HasHeader is not null;
        MatrixLayout? matrix = reading.IsMatrix ?? !isList ? MatrixLayout.Find(sheet) : null;
        if (reading.IsMatrix == true && matrix is null)
        {
            throw new BadInputException(sheet.Path, "there is no block of numbers here, so this is no matrix");
        }

        return matrix is not null && (reading.IsMatrix ?? matrix.IsPlausible())
            ? new MatrixTable(matrix).Read()
            : new EdgeListTable(sheet, layout, list ?? layout.ByContent()).Read();
    }
}
