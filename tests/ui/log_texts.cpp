#include "tests/ui/log_texts.h"

#include <fmt/format.h>

namespace dualscope {

std::string logHeader(const std::string& name) {
    std::string rows;
    for (int k = 0; k < 8; ++k) rows += fmt::format(R"({{"name": "cover[{}]", "sense": ">="}}, )", k);
    for (int k = 0; k < 3; ++k) rows += fmt::format(R"({{"name": "cap[{}]", "sense": "<="}}, )", k);
    rows += R"({"name": "<b>x</b>&amp;", "sense": ">="})";
    return fmt::format(R"({{"format": "dualscope-log", "version": 1, "name": "{}", "sense": "min", "rows": [{}]}})"
                       "\n",
                       name, rows);
}

std::string logIterations(int first, int end, int faulty) {
    std::string text;
    for (int t = first; t < end; ++t) {
        std::string duals;
        for (int row = 0; row < 11; ++row) duals += fmt::format("{}, ", (row < 8 ? 1 : -0.25) * (1 + (t * row) % 5));
        text += fmt::format(R"({{"iteration": {}, "value": {}, "duals": [{}{}]}})"
                            "\n",
                            t, 1000 - t, duals, t == faulty ? -3 : 3);
    }
    return text;
}

}  // namespace dualscope
