// Sandpile from F#. Run `dotnet build` first, then `dotnet fsi samples/script.fsx`.
#I "../src/Sandpile.Cli/bin/Debug/net10.0"
#r "Fractions.dll"
#r "LanguageExt.Core.dll"
#r "Sandpile.Pure.dll"
#r "Sandpile.Facade.dll"

open LanguageExt
open Sandpile.Facade
open Sandpile.Pure

// These three make the library read as F#. Copy them into your own script.

let (|Right|Left|) (result: Either<Violation, 'a>) : Choice<'a, Violation> =
    match result.TryGet() with
    | true, value, _ -> Right value
    | false, _, violation -> Left violation

let (>=>) (first: Iso<'a, 'b>) (second: Iso<'b, 'c>) : Iso<'a, 'c> = first.Then second

type RandBuilder() =
    member _.Return(value: 'a) : Rand<'a> = Rand.Return value
    member _.ReturnFrom(program: Rand<'a>) : Rand<'a> = program
    member _.Bind(program: Rand<'a>, next: 'a -> Rand<'b>) : Rand<'b> = program.Bind next

let rand: RandBuilder = RandBuilder()

// Compose bijections, and narrow a configuration to where they start.

let toPath: Iso<SortedRecurrent<Abelian>, MotzkinPath> = Abelian.Psi >=> Bijections.Diff >=> Bijections.Xi

for text in [ "(0,2,2;2,2,3)"; "(0,0;0,0)" ] do
    match Configuration.Read(text).Bind(fun c -> Abelian.SortedRecurrent c).Map toPath with
    | Right path -> printfn "%s has the path %O" text path
    | Left violation -> printfn "%s has no path: %O" text violation

let law: Law<SortedRecurrent<Abelian>> = Law.Agree("Direct = Ξ ∘ Diff ∘ Ψ", Bijections.Direct, toPath)
printfn "%O" (law.Over(Families.SortedRecurrent<Abelian>()).CheckUpTo(4, 4).OrThrow())

// State laws about an involution, statistics, two families and pairs.

let check (claim: Claim) : unit = printfn "%O" (claim.CheckUpTo(5).OrThrow())

let polyominoes: Family<Polyomino> = Families.Polyominoes.BySize()
let words: Family<DyckWord> = Families.DyckWords.BySize()

let reverse: Iso<DyckWord, DyckWord> =
    Iso.Involution("reverse", fun (w: DyckWord) -> DyckWord.Of(w.Letters |> Seq.rev |> Seq.map not).OrThrow())

check (Law.Bijective("reverse", reverse, words, words))
check (Law.Preserves("area to dinv", Bijections.Digamma, Statistics.Area, Statistics.Dinv).Over polyominoes)
check (Law.Equidistributed("peaks", polyominoes, (fun p -> p.M + 1), words, (fun w -> w.Peaks().Length)))

let sum (a: Recurrent<Abelian>) (b: Recurrent<Abelian>) : GroupElement = GroupElement.Of a + GroupElement.Of b
let pairs = Families.Recurrent<Abelian>().Pairs()

check (Law.Agree("a + b = b + a", (fun a b -> sum a b), (fun a b -> sum b a)).Over pairs)

// A family of F# lists, with a sampler for the sizes that are too large to list.

let rec rows (size: int) : bool list list =
    if size = 0 then [ [] ] else [ for rest in rows (size - 1) do for bit in [ false; true ] -> bit :: rest ]

let bits: Family<bool list> =
    Family
        .Create("rows of bits", fun size -> Seq.ofList (rows size))
        .SampledBy(fun size -> Rand.Coins(size).Map List.ofSeq)

check (Law.That("one length", fun struct (a: bool list, b: bool list) -> a.Length = b.Length).Over(bits.Pairs()))
printfn "A row of %d bits" (bits.Sample(0, 1000).Sample(1L).OrThrow().Length)

// The library's values sort, and go in a Set.

printfn "%A" (set [ DyckWord.Parse "1100"; DyckWord.Parse "10"; DyckWord.Parse "1010"; DyckWord.Parse "10" ])

// Write a random program, and solve it exactly.

let level: Rand<int64> =
    rand {
        let! grains = Rand.Below 3
        let pile: Configuration = Configuration.Of([| 2L + int64 grains; 1L |], [| 0L; 2L |]).OrThrow()
        let! settled = Stochastic.Settle(pile, Probability.Half)
        return settled.Level
    }

printfn "%O" (level.Exactly().OrThrow())

// Choose from lists and arrays, by weight, and under a condition.

let die: Rand<int> = Rand.OneOf [ 1..6 ]
let letter: Rand<char> = Rand.Weighted([| 'a', 1; 'b', 3 |]).Map(fun c -> System.Char.ToUpperInvariant c)

let dice: Rand<int * int> =
    rand {
        let! a = die
        let! b = Rand.OneOf [| 1..6 |]
        return a, b
    }

let first: Rand<int> = dice.Where(fun (a, b) -> a + b = 9).Map(fun (a, _) -> a)
printfn "%O and %O" (letter.Exactly().OrThrow()) (first.Exactly().OrThrow())

// A distribution is a sequence, and gives a random program back.

let ends: Distribution<StableConfiguration> = Sandpiles.StabiliseExactly(Configuration.Parse "(2,1;0,2)", 0.5)
let struct (likeliest, chance) = ends |> Seq.maxBy (fun struct (_, probability) -> probability)
printfn "%O has chance %O, and level 1 has %O" likeliest chance (ends.ProbabilityThat(fun c -> c.Level = 1L))
printfn "%O" (Rand.From(ends).Sample(1L).OrThrow())
