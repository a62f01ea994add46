namespace Coevo.Runs;

/// <summary>Where the patches lie: on a plane, or by their longitudes and latitudes on the Earth.</summary>
internal sealed class Coordinates(double[] x, double[] y, bool areDegrees)
{
    /// <summary>The mean radius in km, by the International Union of Geodesy and Geophysics.</summary>
    private const double EarthRadius = 6371.0088;

    private readonly (double X, double Y, double Z)[] directions = areDegrees ? [.. x.Zip(y, DirectionOf)] : [];

    public double[] X => x;

    public double[] Y => y;

    public bool AreDegrees => areDegrees;

    /// <summary>The headers of the two columns.</summary>
    public string[] Names => NamesFor(areDegrees);

    public static string[] NamesFor(bool degrees) => degrees ? ["longitude", "latitude"] : ["x", "y"];

    /// <summary>The straight distance, or that along a great circle in km. It has the same bits on every processor.</summary>
    public double Distance(int one, int other)
    {
        if (!areDegrees)
        {
            return Length(x[one] - x[other], y[one] - y[other], 0);
        }

        (double X, double Y, double Z) a = directions[one];
        (double X, double Y, double Z) b = directions[other];
        return 2
            * EarthRadius
            * PortableMath.Angle(Length(a.X + b.X, a.Y + b.Y, a.Z + b.Z), Length(a.X - b.X, a.Y - b.Y, a.Z - b.Z));
    }

    private static double Length(double x, double y, double z) => Math.Sqrt(x * x + y * y + z * z);

    private static (double, double, double) DirectionOf(double longitude, double latitude)
    {
        static double Sin(double degrees) => PortableMath.Sin(degrees * Math.PI / 180);
        return (Sin(90 - latitude) * Sin(90 - longitude), Sin(90 - latitude) * Sin(longitude), Sin(latitude));
    }
}
