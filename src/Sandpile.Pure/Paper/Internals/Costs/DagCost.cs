namespace Sandpile.Pure;

/// <summary>Whether a <see cref="FerrersDag{TModel}"/> fits a budget, told before any of it is built.</summary>
internal static class DagCost
{
    /// <summary>The rows, over all the diagrams, that the default budget allows.</summary>
    private const double MostRows = 1e6;

    public static Violation? Check<TModel>(int m, int n, Budget budget)
        where TModel : IModel =>
        Limits.CheckSize(m, n) ?? budget.Check($"the DAG at ({m},{n})", Rows<TModel>(m, n), MostRows, "diagram rows");

    // The top row is always m in the abelian model, and so is a single row in either.
    private static double Rows<TModel>(int m, int n)
        where TModel : IModel
    {
        int freeRows = TModel.CarriesSurplus && n > 1 ? n : n - 1;
        double diagrams = Math.Pow(10, Combinatorics.LogBinomial(m + freeRows, freeRows));
        return n * diagrams;
    }
}
