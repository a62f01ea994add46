using System.Reflection.Emit;

namespace Coevo;

/// <summary>
/// Writes the intermediate language of one loop, which the runtime turns into SIMD code. Each term is worked out once, outside
/// every loop that it does not depend on. No operation crosses lanes, so their number cannot change a result.
/// </summary>
internal sealed class KernelEmitter
{
    private static readonly Type Register = Simd.Wide ? typeof(Lanes512) : typeof(Lanes);
    private static readonly Type Arithmetic = typeof(Arithmetic<>).MakeGenericType(Register);
    private static readonly Type Access = typeof(Access<>).MakeGenericType(Register);

    private readonly ILGenerator code;
    private readonly LocalBuilder[] indices;
    private readonly Dictionary<int, LocalBuilder> arrays = [];
    private readonly Dictionary<Term, LocalBuilder> values = [];

    private KernelEmitter(ILGenerator code)
    {
        this.code = code;
        indices = [.. Enumerable.Range(0, SumBuilder.MostTied).Select(_ => code.DeclareLocal(typeof(nint)))];
    }

    /// <summary>The arguments of a <see cref="Kernel"/>. They follow an unused target, with which a call is quickest.</summary>
    private enum Argument : short
    {
        Arrays = 1,
        First,
        End,
        Held,
        Stride,
    }

    public static Kernel Compile(IReadOnlyList<Assignment> assignments, Term? alarm)
    {
        Type[] parameters = [typeof(object), typeof(ArrayTail[]), typeof(nint), typeof(nint), typeof(nint), typeof(nint)];
        var method = new DynamicMethod(
            "Equations",
            typeof(ulong),
            parameters,
            typeof(KernelEmitter).Module,
            skipVisibility: true
        );
        new KernelEmitter(method.GetILGenerator()).Write(assignments, alarm);
        return method.CreateDelegate<Kernel>(null);
    }

    private void Write(IReadOnlyList<Assignment> assignments, Term? alarm)
    {
        Push(Argument.Held);
        code.Emit(OpCodes.Stloc, indices[1]);
        LocalBuilder signs = Zero();
        foreach (Assignment one in assignments)
        {
            Open(one.Target.Source!);
            Hoist(one.Value, outOf: 1UL | (1UL << (one.SumIndex ?? 0)), []);
        }

        if (alarm is not null)
        {
            Hoist(alarm, outOf: 1, []);
        }

        Push(Argument.First);
        Repeat(0, Simd.Wide ? Lanes512.Count : Lanes.Count, () =>
        {
            foreach (Assignment one in assignments)
            {
                Assign(one);
            }

            if (alarm is not null)
            {
                Keep(Call(Access, "Join", signs, ValueOf(alarm)), signs);
            }
        });
        Call(Access, "Signs", signs);
        code.Emit(OpCodes.Ret);
    }

    private void Assign(Assignment assignment)
    {
        LocalBuilder value = assignment.SumIndex is { } index ? Sum(assignment.Value, index) : ValueOf(assignment.Value);
        PushPlace(assignment.Target);
        Call(Access, "Store", value);
        values[assignment.Target] = value;
    }

    private LocalBuilder Sum(Term term, int index)
    {
        Hoist(term, outOf: 1UL << index, []);
        LocalBuilder sum = Zero();
        PushNumber(0);
        Repeat(index, 1, () =>
            Keep(
                term.Operation == Operation.Multiply
                    ? Call(Arithmetic, nameof(Operation.MultiplyAdd), [.. term.Arguments.Select(ValueOf), sum])
                    : Call(Arithmetic, nameof(Operation.Add), ValueOf(term), sum),
                sum
            )
        );
        return sum;
    }

    /// <summary>A loop of one index, from the number on the stack to the end of the kernel.</summary>
    private void Repeat(int index, int step, Action writeBody)
    {
        Label body = code.DefineLabel(),
            test = code.DefineLabel();
        code.Emit(OpCodes.Stloc, indices[index]);
        code.Emit(OpCodes.Br, test);
        code.MarkLabel(body);
        writeBody();
        code.Emit(OpCodes.Ldloc, indices[index]);
        PushNumber(step);
        code.Emit(OpCodes.Add);
        code.Emit(OpCodes.Stloc, indices[index]);
        code.MarkLabel(test);
        code.Emit(OpCodes.Ldloc, indices[index]);
        Push(Argument.End);
        code.Emit(OpCodes.Blt, body);
    }

    /// <summary>Works out the parts that use none of some indices, and opens the arrays of all.</summary>
    private void Hoist(Term term, ulong outOf, HashSet<Term> visited)
    {
        if (!visited.Add(term))
        {
            return;
        }

        Array.ForEach(term.Arguments, argument => Hoist(argument, outOf, visited));
        if (term.Source is { } array)
        {
            Open(array);
        }

        if ((term.Indices & outOf) == 0)
        {
            ValueOf(term);
        }
    }

    private void Open(Source array)
    {
        if (!arrays.ContainsKey(array.Number))
        {
            Push(Argument.Arrays);
            code.Emit(OpCodes.Ldc_I4, array.Number);
            arrays[array.Number] = Keep(Call(Access, "Open"));
        }
    }

    private LocalBuilder ValueOf(Term term)
    {
        if (!values.TryGetValue(term, out LocalBuilder? value))
        {
            values[term] = value = Keep(Calculate(term));
        }

        return value;
    }

    private Type Calculate(Term term)
    {
        if (term.Value is { } constant)
        {
            code.Emit(OpCodes.Ldc_R8, constant);
            return Call(Access, "Constant");
        }

        if (term.Source is not null)
        {
            PushPlace(term);
            return Call(Access, term.First == 0 ? "Load" : "Repeat");
        }

        return Call(Arithmetic, term.Operation.ToString(), [.. term.Arguments.Select(ValueOf)]);
    }

    /// <summary>An array, and the place in it. In a table, the second index chooses the row.</summary>
    private void PushPlace(Term read)
    {
        code.Emit(OpCodes.Ldloc, arrays[read.Source!.Number]);
        if (read.First < 0)
        {
            PushNumber(read.Source.Cell);
            return;
        }

        code.Emit(OpCodes.Ldloc, indices[read.First]);
        if (read.Second >= 0)
        {
            code.Emit(OpCodes.Ldloc, indices[read.Second]);
            Push(Argument.Stride);
            code.Emit(OpCodes.Mul);
            code.Emit(OpCodes.Add);
        }
    }

    private LocalBuilder Zero()
    {
        code.Emit(OpCodes.Ldc_R8, 0.0);
        return Keep(Call(Access, "Constant"));
    }

    /// <summary>Calls a method with what is on the stack and these further arguments, and gives the type of its result.</summary>
    private Type Call(Type owner, string name, params LocalBuilder[] arguments)
    {
        Array.ForEach(arguments, argument => code.Emit(OpCodes.Ldloc, argument));
        var method = owner.GetMethod(name)!;
        code.Emit(OpCodes.Call, method);
        return method.ReturnType;
    }

    /// <summary>Takes a result from the stack, into a given variable or a new one.</summary>
    private LocalBuilder Keep(Type type, LocalBuilder? variable = null)
    {
        variable ??= code.DeclareLocal(type);
        code.Emit(OpCodes.Stloc, variable);
        return variable;
    }

    private void Push(Argument argument) => code.Emit(OpCodes.Ldarg, (short)argument);

    private void PushNumber(int number)
    {
        code.Emit(OpCodes.Ldc_I4, number);
        code.Emit(OpCodes.Conv_I);
    }
}
