// Sandpile from F#. Run `dotnet build` first, then `dotnet fsi samples/script.fsx`.
#I "../src/Sandpile.Cli/bin/Debug/net10.0"
#r "Fractions.dll"
#r "LanguageExt.Core.dll"
#r "Sandpile.Pure.dll"

open Sandpile.Pure

let toPath: Iso<SortedRecurrent<Abelian>, MotzkinPath> = Abelian.Psi.Then(Bijections.Diff).Then(Bijections.Xi)

Families.SortedRecurrent<Abelian>().Enumerate(1, 3).OrThrow()
|> Seq.iter (fun (c: SortedRecurrent<Abelian>) -> printfn "%O has level %d and path %O" c c.Level (toPath.To c))

let law: Law<SortedRecurrent<Abelian>> = Law.Agree("Direct = Ξ ∘ Diff ∘ Ψ", Bijections.Direct, toPath)
printfn "%O" (law.Over(Families.SortedRecurrent<Abelian>()).CheckUpTo(4, 4).OrThrow())
