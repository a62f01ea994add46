namespace Coevo;

/// <summary>
/// How effort turns the strength w_IJ of a link into m_IJ = w_IJ α_I β_J. Fixed foraging has α = β = 1, and adaptive foraging
/// α_I = 1 / E_I and β_J = n_J.
/// </summary>
internal interface IForaging
{
    /// <summary>The value times a factor made of α or β, which fixed foraging need not even load.</summary>
    static abstract T Scale<T>(T value, T factor)
        where T : struct, ILanes<T>;
}
