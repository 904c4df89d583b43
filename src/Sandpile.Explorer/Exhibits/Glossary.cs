namespace Sandpile.Explorer;

/// <summary>What each panel, statistic and map is, for someone who has not read the paper.</summary>
public static class Glossary
{
    public static string Meaning(string name) => name switch
    {
        "graph" => "Click a vertex to add a grain. Point at one to find it in the other pictures.",
        "ferrers" => "A column of the first diagram is a top vertex. A row of the second is a bottom vertex's grains.",
        "polyomino" => "Pad both diagrams, and keep the cells that only the second has.",
        "motzkin" => "Walk along both borders of the polyomino. The height follows the gap between them.",
        "levels" => "The chain adds a grain at random and stabilises, over and over. A bar counts visits to a level.",
        "dag" => "An arrow is a move of one cell. Arrows lead from a recurrent pile's first diagram to its second.",
        "diff" => "F₁ and F₂ are the Ferrers pair. Each gains a row and a column, and one is cut from the other.",
        "sorted" => "The vertices of a side are all alike, so the order of their grains does not affect recurrence.",
        "moves" => "An Add puts a new cell in a row, and a Shift moves one down. The number of Adds is the level.",

        "level" => "The grains, less m × n. No recurrent pile has a level below 0.",
        "grains" => "The sand on all the vertices.",
        "delay" => "Burn in rounds, each the bottom and then the top. Add up the round in which each vertex topples.",
        "area" => "The cells of the polyomino. It is the level + m + n.",
        "bounce" => "A ball zigzags north and east across the polyomino. Each step of its k-th zigzag counts k.",
        "dinv" => "Walk both borders, a step of each in turn, and list the gap before each step that widens it. "
            + "Count the pairs in the list whose later entry is one more than the earlier.",
        "corners" => "The places where either border of the polyomino turns.",
        "dyck-area" => "The sum of the heights at which the Dyck path's steps up start.",
        "dyck-bounce" => "A ball bounces back from the Dyck path's end, between the path and the axis. "
            + "Add up the places where it lands, counting two steps as one.",
        "dyck-dinv" => "The pairs of the Dyck path's steps up whose earlier is as high as the later, or one higher.",
        "dyck-major-index" => "The sum of the positions of the Dyck path's valleys.",
        "dyck-peaks" => "The peaks of the Dyck path.",
        "dyck-returns" => "How often the Dyck path comes down to the axis.",
        "dyck-height" => "The greatest height of the Dyck path.",

        "half-turn" => "Turns the polyomino by 180 degrees.",
        "transpose" => "Reflects the polyomino in its diagonal.",
        "beta" => "Makes a Dyck path whose peaks are as high as the polyomino's columns.",
        "digamma" => "Makes a polyomino whose dinv is the old area, and whose area is the old bounce.",
        "zeta" => "Makes a Dyck path whose bounce is the old area, and whose area is the old dinv.",
        _ => "",
    };
}
