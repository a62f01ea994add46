using System.Runtime.InteropServices;
using System.Text.Json.Nodes;

namespace Coevo.Tests.Commands;

/// <summary>The channel as its page describes it. The tests of the Python and R packages cover the rest.</summary>
public class ChannelTests : Scratch
{
    [Fact]
    public void The_calls_of_the_manual_get_its_replies()
    {
        string[] blocks = Markdown.Blocks("reference/channel.md", "json");
        Assert.Equal(blocks[1].Split('\n')[..^1], Serve(blocks[0]).Select(reply => reply.ToJsonString()));
        Assert.All(Markdown.ManualsOf("reference/channel.md", "json").Skip(1), released =>
        {
            JsonNode[] replies = Serve(Markdown.Blocks("reference/channel.md", "json", released)[0]);
            string[] shown = Markdown.Blocks("reference/channel.md", "json", released)[1].Split('\n')[..^1];
            Assert.Equal(
                shown.Select(line => (int)JsonNode.Parse(line)["status"]),
                replies.Select(reply => (int)reply["status"])
            );
        });
    }

    [Fact]
    public void Columns_hold_the_bits_of_the_library()
    {
        JsonNode[] replies = Serve(
            """
            {"call": "run", "arguments": ["mutualistic"], "options": {"seed": 1, "generations": 4096, "out": "a"}}
            {"call": "export", "arguments": ["a", "series"], "columns_file": "columns"}
            """
        );
        Table series = new ExportRequest(Simulate("mutualistic seed=1 generations=4096"), "series").Run().ReadAll();
        byte[] Bytes(string name) =>
            series[name] is long[] whole
                ? MemoryMarshal.AsBytes(whole.AsSpan()).ToArray()
                : MemoryMarshal.AsBytes(series.Numbers(name).AsSpan()).ToArray();

        Assert.Equal(series.ColumnNames, replies[1]["columns"]!.AsArray().Select(column => (string)column["name"]));
        Assert.Equal(series.ColumnNames.SelectMany(Bytes), File.ReadAllBytes(At("columns")));
    }

    [Fact]
    public void A_wrong_line_is_refused_and_the_next_is_answered()
    {
        (string Line, string Message)[] cases =
        [
            ("run mutualistic", "each line must be a call"),
            ("[1]", "each line must be a call"),
            ("""{"call": "serve"}""", "each line must be a call"),
            ("""{"call": "analyse", "options": {"seed": 1}}""", "did you mean analyze"),
            ("""{"call": "run", "arguments": "mutualistic"}""", "must be a list"),
            ("""{"call": "run", "arguments": [null]}""", "a value is missing"),
            ("""{"call": "run", "arguments": ["mutualistic"], "options": {"out": ""}}""", "`out`: the value is empty"),
            ("""{"call": "run", "arguments": ["mutualistic"], "options": {"seed": 1e17}}""", "may have lost digits"),
            ("""{"call": "fit", "arguments": ["x"], "values": "AAAA"}""", "bytes of doubles"),
            ("""{"call": "simulation.advance", "simulation": "1"}""", "there is no simulation '1'"),
            ("""{"call": "simulation.start"}""", "needs MODEL|SPEC.toml"),
        ];
        JsonNode[] replies = Serve(string.Join('\n', cases.Select(one => one.Line).Append("""{"call": "models"}""")));

        Assert.Equal([.. cases.Select(_ => 2), 0], replies.Select(reply => (int)reply["status"]));
        Assert.All(cases.Zip(replies), pair => Assert.Contains(pair.First.Message, (string)pair.Second["message"]));
    }

    [Fact]
    public void A_users_program_serves_its_own_models()
    {
        JsonNode[] replies = Serve(
            """
            {"call": "simulation.start", "arguments": ["with-resource"], "options": {"seed": 1, "supply": 900}}
            {"call": "simulation.set", "simulation": "1", "options": {"supply": 500}}
            {"call": "simulation.spec", "simulation": "1"}
            """,
            Command.Sample
        );
        Assert.Contains("\n0: set.supply=500\n", (string)replies[2]["text"]);
    }

    /// <summary>The last line of each reply.</summary>
    private JsonNode[] Serve(string calls, string? program = null) =>
        [
            .. Command
                .Run(["sh", "-c", "\"$0\" serve < \"$1\"", program ?? Command.Executable, Save("calls", calls)], Root)
                .Expect(0)
                .Output.Split('\n', StringSplitOptions.RemoveEmptyEntries)
                .Select(line => JsonNode.Parse(line)!)
                .Where(reply => reply["status"] is not null),
        ];
}
