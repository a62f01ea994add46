namespace Coevo;

/// <summary>
/// All that equations can do. Each but the first two is the method of that name in <see cref="Arithmetic{T}"/>.
/// </summary>
internal enum Operation
{
    Constant,
    Read,
    Negate,
    Add,
    Subtract,
    Multiply,
    Divide,
    Share,
    Less,
    LessOrEqual,
    Equal,
    NotEqual,
    If,
    Abs,
    Min,
    Max,
    MultiplyAdd,
    IsBelow,
    Sign,
    Floor,
    Ceil,
    Round,
    Trunc,
    Mod,

    // From here on, a result is worth keeping if it never changes.
    Sqrt,
    Power,
    Exp,
    Log,
    Logistic,
    Sin,
    Cos,
    Erf,
    Expm1,
    Log1p,
    Log2,
    Log10,
    Tan,
    Asin,
    Acos,
    Atan,
    Sinh,
    Cosh,
    Tanh,
}
