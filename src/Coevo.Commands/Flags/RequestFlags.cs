using System.CommandLine;
using Coevo.Import;
using Coevo.Runs;

namespace Coevo.Commands;

/// <summary>
/// Adds flags to a command, each with the setting of the request that it gives. A flag that is absent leaves the default.
/// The values stay text, which the library checks.
/// </summary>
internal sealed class RequestFlags<TRequest>(Command command)
{
    private readonly List<Func<ParseResult, TRequest, TRequest>> setters = [];

    public Option<string> Value(string flag, string placeholder, string description, Func<TRequest, string, TRequest> set) =>
        Add(new Option<string>(flag) { HelpName = placeholder, Description = description }, set);

    /// <summary>A flag that can be repeated.</summary>
    public Option<string[]> List(string flag, string placeholder, string description, Func<TRequest, string[], TRequest> set) =>
        Add(new Option<string[]>(flag) { HelpName = placeholder, Description = description }, set);

    public Option<bool> Switch(string flag, string description, Func<TRequest, bool, TRequest> set) =>
        Add(new Option<bool>(flag) { Description = description }, set);

    public Option<string> YesOrNo(string flag, string description, Func<TRequest, bool, TRequest> set) =>
        Value(flag, "yes|no", description, (request, text) =>
            text.ToUpperInvariant() switch
            {
                "YES" => set(request, true),
                "NO" => set(request, false),
                _ => throw new BadInputException($"{flag}: the value must be yes or no, not {Wording.Quote(text)}"),
            }
        );

    public Option<T> Add<T>(Option<T> option, Func<TRequest, T, TRequest> set)
    {
        command.Add(option);
        setters.Add((parsed, request) => parsed.Has(option) ? set(request, parsed.GetRequiredValue(option)) : request);
        return option;
    }

    /// <summary>The request with the settings of the flags that were given.</summary>
    public T Read<T>(ParseResult parsed, T request)
        where T : TRequest => (T)setters.Aggregate((TRequest)request, (current, set) => set(parsed, current))!;
}
