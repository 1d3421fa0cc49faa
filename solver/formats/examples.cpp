#include "solver/formats/examples.h"

#include <array>

namespace dualscope {

std::span<const Example> examples() {
    static constexpr std::array all{
        Example{"two-widths", "Textbook", "Two widths", "two items, so the duals can be drawn in a plane",
                "two-widths.txt"},
        Example{"woodco", "Textbook", "Woodco", "three items and two new columns: small enough to do by hand",
                "woodco.txt"},
        Example{"chvatal", "Textbook", "Chvátal's rolls", "the classic four-item example", "chvatal.txt"},
        Example{"ampl-book", "Textbook", "AMPL book", "five items, with figures to check against the book",
                "ampl-book.txt"},
        Example{"paper-mill", "Textbook", "Paper mill", "thirteen widths, and duals that jump about", "paper-mill.txt"},
        Example{"round-up-fails", "Textbook", "Rounding up fails",
                "the best plan needs a roll more than the rounded-up LP value", "round-up-fails.txt"},
        Example{"bounded-differs", "Textbook", "Bounded patterns",
                "bounding patterns by the demand raises the LP value", "bounded-differs.txt"},
        Example{"uniform-40", "Generated", "Uniform, 40 items", "heading-in, oscillation and tailing-off in one run",
                "uniform", 40},
        Example{"uniform-250", "Generated", "Uniform, 250 items", "a large run, where stabilisation pays", "uniform",
                250},
        Example{"triplets-60", "Generated", "Triplets, 60 pieces", "degenerate bin packing, with a long tail",
                "triplets", 60},
        Example{"long-stock-250", "Generated", "Long stock, 250 items",
                "a stock of 1,500,000, far too long for the textbook table", "long-stock", 250},
        Example{"workshop", "Orders", "Workshop", "named pieces, a saw's kerf and three limited stocks",
                "workshop.json"},
        Example{"polygon", "General models", "Polygon", "two variables and three different optima", "polygon.lp"},
        Example{"ray", "General models", "Ray", "an unbounded block", "ray.lp"},
        Example{"three-boxes", "General models", "Three boxes", "three blocks and one linking row", "three-boxes.lp"},
        Example{"two-plants", "General models", "Two plants", "a price for steel coordinates two plants",
                "two-plants.lp"},
        Example{"timed-path", "General models", "Timed path", "a block with whole vertices, which gains no bound",
                "timed-path.lp"},
        Example{"assignment", "General models", "Generalised assignment", "one knapsack per machine", "assignment.lp"},
        Example{"flows", "General models", "Multi-commodity flow", "tolls on shared roads steer each commodity",
                "flows.lp"},
        Example{"roll-by-roll", "General models", "Roll by roll",
                "Kantorovich's model, whose identical blocks give the pattern master", "roll-by-roll.lp"},
    };
    return all;
}

}  // namespace dualscope
