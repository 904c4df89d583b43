namespace Sandpile.Laws;

public class TextPictureTests
{
    private static readonly Configuration Pile = Configuration.Read("(2,1;0,2)").OrThrow();

    [Fact]
    public void The_abelian_trace_is_Figure_1() => AssertDrawn(
        """
         ■  [2]  1          ■   0   1          ■   1  [2]         ■   1   0
         │   │   │   top    ↑   ↑   ↑  bottom  │   │   │   top    │   │   │
         ├───┼───┘  ─────→  ├───┼───┘  ─────→  ├───┼───┘  ─────→  ├───┼───┘
         ↓   ↓        1     │   │        2     ↓   ↓        2     │   │
         0   2              1  [3]             1   0              2   1
        """,
        Pictures.Trace(Pile, Abelian.Trace(Pile)));

    [Fact]
    public void The_stochastic_trace_is_Figure_2() => AssertDrawn(
        """
         ■  [2]  1          ■   1   1          ■   1  [2]         ■   1   0
         │   │   │   top    ↑   ×   ↑  bottom  │   │   │   top    │   │   │
         ├───┼───┘  ─────→  ├───┼───┘  ─────→  ├───┼───┘  ─────→  ├───┼───┘
         ×   ↓        1     │   │        2     ↓   ↓        2     │   │
         0   2              0  [3]             0   1              1   2
        """,
        Pictures.Trace(Pile, Figure2()));

    [Fact]
    public void The_moves_are_Figure_3() => AssertDrawn(
        """
        ┌──┬──┬──┐       ┌──┬──┐          ┌──┬──┐
        │  │  │░░│       │  │  │          │  │  │
        ├──┼──┴──┘ Shift ├──┼──┤     Add  ├──┼──┤
        │  │       ────→ │  │▓▓│    ────→ │  │  │
        ├──┤        3→2  ├──┼──┘      1   ├──┼──┤
        │  │             │  │             │  │++│
        └──┘             └──┘             └──┴──┘
        """,
        Pictures.Moves(FerrersPair<Stochastic>.Read("(F(1,1,3),F(2,2,2))").OrThrow()));

    [Fact]
    public void Labelled_moves_start_with_column_labels_and_end_with_row_labels() => AssertDrawn(
        """
          2  1  3
        ┌──┬──┬──┐       ┌──┬──┐          ┌──┬──┐            ┌──┬──┐
        │  │  │░░│       │  │  │          │  │  │          3 │  │  │
        ├──┼──┴──┘ Shift ├──┼──┤     Add  ├──┼──┤     Add    ├──┼──┤
        │  │       ────→ │  │▓▓│    ────→ │  │  │    ────→ 2 │  │  │
        ├──┘        3→2  ├──┴──┘      1   ├──┼──┘      1     ├──┼──┤
        │ ·              │ ·              │++│             1 │  │++│
        ╵                ╵                └──┘               └──┴──┘
        """,
        Pictures.Moves(LabelledFerrersPair<Stochastic>.Read("(F(0,1,3)[2,1,3],F(2,2,2)[1,2,3])").OrThrow()));

    [Fact]
    public void Row_labels_are_read_from_the_bottom_up() => AssertDrawn(
        """
          2  1  3
        ┌──┬──┬──┐    ┌──┬──┬──┐
        │  │  │  │  1 │  │  │  │
        ├──┼──┴──┘    ├──┼──┼──┘
        │  │        3 │  │  │
        ├──┤          ├──┼──┤
        │  │        2 │  │  │
        └──┘          └──┴──┘
        """,
        Pictures.Of(LabelledFerrersPair<Abelian>.Read("(F(1,1,3)[2,1,3],F(2,2,3)[2,3,1])").OrThrow()));

    [Fact]
    public void The_polyomino_of_Figure_8_stands_beside_its_path() => AssertDrawn(
        """
           ┏━━━━━━━━●
           ┃░░│░░│░░║
           ┃──┼──╔══╝           __
           ┃░░│░░║             ╱  ╲
        ┏━━┛──┼──║          __╱    ╲__
        ┃░░│░░│░░║          ──────────
        ●════════╝           E   N   E
        ━ upper  ═ lower    H U H D H
        """,
        Pictures.Of(Polyomino.Parse("NENNEEE|EEENNEN")).Beside(Pictures.Of(MotzkinPath.Parse("H^EUH^NDH^E"))));

    [Fact]
    public void A_Dyck_word_goes_up_for_1_and_down_for_0() => AssertDrawn(
        """
         ╱╲╱╲
        ╱    ╲╱╲
        ────────
        11010010
        """,
        Pictures.Of(DyckWord.Read("11010010").OrThrow()));

    [Fact]
    public void The_overview_has_the_shapes_of_Figure_9() => AssertDrawn(
        """
        ┌──┬──┬──┬──┬──┐  ┌──┬──┬──┬──┬──┐             ┏━━━━━━━━●
        │  │  │  │  │  │  │  │  │  │  │  │             ┃░░│░░│░░║
        ├──┼──┼──┼──┴──┘  ├──┼──┼──┼──┼──┤             ┃──┼──┼──║
        │  │  │  │        │  │  │  │  │  │             ┃░░│░░│░░║
        ├──┼──┼──┤        ├──┼──┼──┼──┼──┘    ┏━━━━━━━━┛──┼──╔══╝       ╱╲
        │  │  │  │        │  │  │  │  │       ┃░░│░░│░░│░░│░░║         ╱  ╲__    ____
        ├──┴──┴──┘        ├──┼──┼──┼──┘       ┃──┼──┼──┼──╔══╝        ╱      ╲  ╱    ╲
        │ ·               │  │  │  │          ┃░░│░░│░░│░░║          ╱        ╲╱      ╲
        │                 ├──┼──┼──┘          ┃──┼──┼──╔══╝          ──────────────────
        │ ·               │  │  │             ┃░░│░░│░░║                    E     N E
        ╵                 └──┴──┘             ●════════╝             U U D H D U H H D
        Ferrers pair                          polyomino              Motzkin path
        """,
        Pictures.Overview(Configuration.Read("(2,2,2,4,4;2,3,4,5,5)").OrThrow()));

    [Fact]
    public void The_smallest_configuration_has_every_shape() => AssertDrawn(
        """
        ╷     ╷         ┏━━●
        │ ·   │ ·       ┃░░║         ●
        ╵     ╵         ●══╝         ε
        Ferrers pair    polyomino    Motzkin path
        """,
        Pictures.Overview(default));

    [Fact]
    public void An_unstable_configuration_has_only_its_graph() => AssertDrawn(
        """
          ■   [120]   1
          │     │     │
          ├─────┼─────┤
          │     │     │
          0     2    [7]
        configuration
        """,
        Pictures.Overview(Configuration.Read("(120,1;0,2,7)").OrThrow()));

    [Fact]
    public void A_histogram_keeps_a_row_for_a_missing_level() => AssertDrawn(
        """
        level  count
            0     19  ████████████████████████████████████████
            1     18  ██████████████████████████████████████
            2     15  ███████████████████████████████▋
            3     10  █████████████████████▏
            4      0
            5      2  ████▎
            6      1  ██▏
        """,
        Pictures.Histogram([new(6, 1), new(5, 2), new(0, 19), new(1, 18), new(2, 15), new(3, 10)]));

    private static void AssertDrawn(string expected, Picture picture) =>
        Assert.Equal(expected.ReplaceLineEndings("\n") + "\n", picture.Render(PictureFormat.Text).OrThrow());

    private static Toppling[] Figure2()
    {
        Toppling first = new(Pile, Vertex.Top(1), [false, true]);
        Toppling second = new(first.After, Vertex.Bottom(2), [true, false, true]);
        return [first, second, new(second.After, Vertex.Top(2), [true, true])];
    }
}
