namespace Coevo.Runs;

/// <summary>Exports a table of a pool: as coevo landscape last wrote it into the folder, or else worked out afresh.</summary>
internal static class PoolExport
{
    public static void Write(string source, string table, TextWriter output)
    {
        string written = Path.Combine(source, $"{table}.csv");
        if (File.Exists(written))
        {
            output.Write(File.ReadAllText(written));
        }
        else
        {
            CsvExport.Write([new PoolStudy(PoolStudy.SpecOf(source, [])).TableOf(table)], output);
        }
    }
}
