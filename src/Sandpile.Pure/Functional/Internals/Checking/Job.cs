using System.Globalization;
using LanguageExt;

namespace Sandpile.Pure;

/// <summary>One shard of a planned check. It deals out the blocks, and runs them.</summary>
/// <param name="Claim">What is checked.</param>
/// <param name="Blank">The report on no blocks.</param>
/// <param name="CheckBudget">The budget.</param>
/// <param name="Estimate">About the number of cases, for a progress bar.</param>
internal sealed record Job(Claim Claim, Report Blank, CheckBudget CheckBudget, double Estimate)
{
    public Either<Violation, Report> Run()
    {
        CheckProgress soFar = default;
        foreach (Func<CheckProgress> block in Blocks())
        {
            soFar = soFar.Add(block());
            if (soFar.IsClosed)
                break;
        }
        return Finish(soFar);
    }

    /// <summary>The shard's blocks in order. Each can be run on its own, and none throws but to cancel.</summary>
    public IEnumerable<Func<CheckProgress>> Blocks()
    {
        long position = 0;
        long listed = 0;
        foreach (Extent size in Sizes())
        {
            foreach ((Block? block, Violation? broken) in Dealt(size))
            {
                long place = position++;
                if (block is not null && Blank.Shard.Takes(place))
                    yield return () => Run(block, size, place);
                listed += block?.Cost ?? 0;
                if ((broken ?? CheckBudget.Refusal(listed)) is not { } refusal)
                    continue;
                yield return () => new(0, place + 1, Refusal: refusal);
                yield break;
            }
        }
    }

    /// <summary>The report, once every block before the first failure has been added up.</summary>
    public Either<Violation, Report> Finish(CheckProgress soFar) =>
        soFar.Refusal.OrTry(() => Refusals.Catch<Report>(() => Blank with
        {
            Cases = soFar.Cases,
            Counterexample = soFar.Failure,
            Position = soFar.Position,
            Provenance = Blank.Provenance with { Listing = soFar.IsClosed ? null : Listing() },
        }));

    private IEnumerable<Extent> Sizes()
    {
        Scope scope = Blank.Scope;
        IEnumerable<int> sums = Enumerable.Range(1, scope.Reach);
        if (Claim.Domain.IsBySize)
            return sums.Select(Extent.Joined);
        return from sum in sums
               from m in Enumerable.Range(scope.LeastM(sum), scope.MostM(sum) - scope.LeastM(sum) + 1)
               select new Extent(m, sum - m);
    }

    /// <summary>The blocks of a size. If listing them throws, the last item says why.</summary>
    private IEnumerable<(Block?, Violation?)> Dealt(Extent size)
    {
        using IEnumerator<Block> blocks = Lazily(size).GetEnumerator();
        while (true)
        {
            CheckBudget.Budget.Poll();
            (bool more, Violation? refusal) = Faults.Try(size, blocks.MoveNext);
            if (!more && refusal is null)
                yield break;
            yield return (more ? blocks.Current : null, refusal);
        }
    }

    private IEnumerable<Block> Lazily(Extent size)
    {
        foreach (Block block in Claim.Blocks(size.M, size.N, CheckBudget))
            yield return block;
    }

    private static CheckProgress Run(Block block, Extent size, long place) => Faults.Try(size, block.Check) switch
    {
        (_, { } refusal) => new(0, place, Refusal: refusal),
        ({ Failure: { } failure }, _) => new(0, place, failure),
        var (outcome, _) => new(outcome.Cases),
    };

    /// <summary>Shards that listed a caller's family differently have not covered it between them.</summary>
    private string? Listing()
    {
        if (Blank.Shard.Count == 1 || Claim.Domain.Listing is not { } digestOf)
            return null;
        ulong digest = Sizes().Select(size => digestOf(size.M, size.N, CheckBudget)).Aggregate(0UL, Digest.Then);
        return digest.ToString("x16", CultureInfo.InvariantCulture);
    }
}
