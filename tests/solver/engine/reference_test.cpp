#include "solver/analysis/measures.h"
#include "solver/methods/methods.h"
#include "tests/support/oracles.h"

namespace dualscope {
namespace {

std::vector<std::vector<std::string>> rowsOf(const std::string& path) {
    std::vector<std::vector<std::string>> rows;
    const std::string text = contentOf(path);
    for (const std::string_view line : split(trimmed(text), '\n')) {
        const auto cells = split(line, '\t');
        rows.emplace_back(cells.begin(), cells.end());
    }
    rows.erase(rows.begin());
    return rows;
}

}  // namespace

/// The benchmark instances may not be passed on, so these tests run only where DUALSCOPE_REFERENCE names a folder that
/// has them. They take each set's first instance, or all with DUALSCOPE_REFERENCE_ALL.
class ReferenceSet : public testing::Test {
protected:
    void SetUp() override {
        const char* folder = std::getenv("DUALSCOPE_REFERENCE");
        if (folder == nullptr) GTEST_SKIP() << "DUALSCOPE_REFERENCE is not set";
        folder_ = std::string(folder) + "/";
    }

    void forEachInstance(bool all, const std::function<void(const std::string&, double, double)>& visit) const {
        std::string set;
        for (const auto& row : rowsOf(folder_ + "bpplib/reference.tsv")) {
            const std::string own(split(row[0], '/')[1]);
            SCOPED_TRACE(row[0]);
            if (std::exchange(set, own) != own || all)
                visit(folder_ + "bpplib/" + row[0], std::stod(row[1]), std::stod(row[2]));
        }
    }

    const bool everything_ = std::getenv("DUALSCOPE_REFERENCE_ALL") != nullptr;
    std::string folder_;
};

TEST(ReferenceCases, EveryRowHoldsForEveryMethod) {
    for (const auto& row : rowsOf(fixture("expected.tsv"))) {
        const std::string path = row[0].starts_with("textbook/")
                                     ? "example:" + std::filesystem::path(row[0]).stem().string()
                                     : fixture(row[0]);
        const std::string stated = replaced(replaced(" " + row[1], " ", "="), "=--", " ");
        for (const MethodInfo& method : methods()) {
            for (const char* cuts : {"", " dual-cuts"}) {
                const std::string options =
                    (row[1].empty() ? "" : stated) + " method=" + std::string(method.name) + cuts;
                SCOPED_TRACE(row[0] + options);
                const Solved run = solveFile(path, options + " integer=exact");
                EXPECT_EQ(run.outcome->status == Status::Infeasible, row[2] == "infeasible");
                if (row[2] == "infeasible") continue;
                expectSound(run, std::stod(row[2]));
                expectSound(solveFile(path, options + " patterns=bounded"), std::stod(row[3]));
                EXPECT_DOUBLE_EQ(run.plan()->cost, std::stod(row[4]));
                EXPECT_TRUE(run.plan()->optimal);
            }
        }
    }
}

TEST_F(ReferenceSet, CcgMcgAndAutoReachTheValuesWithHonestPlans) {
    forEachInstance(everything_, [](const std::string& path, double lp, double integer) {
        for (const char* method : {"method=ccg", "method=mcg", "method=auto"}) {
            const Solved run = solveFile(path, method);
            expectSound(run, lp);
            EXPECT_LE(*run.plan()->bound, integer);
            EXPECT_GE(run.plan()->cost, integer);
        }
    });
}

TEST_F(ReferenceSet, EveryMethodReachesTheValues) {
    forEachInstance(false, [&](const std::string& path, double lp, double) {
        if (!everything_ && !contains(path, "125_") && !contains(path, "t60") && !contains(path, "Schwerin")) return;
        for (const MethodInfo& method : methods()) {
            SCOPED_TRACE(method.name);
            for (const char* cuts : {"", " dual-cuts"})
                expectSound(solveFile(path, "integer=none method=" + std::string(method.name) + cuts), lp);
        }
    });
}

TEST_F(ReferenceSet, StabilisationShortensThePathAndMcgSavesIterations) {
    int instances = 0;
    std::array<int, 2> shorter{};
    double logRatio = 0;
    forEachInstance(false, [&](const std::string& path, double, double) {
        if (contains(path, "cs500")) return;
        const Solved classical = solveFile(path, "integer=none");
        for (const int k : {0, 1})
            shorter.at(k) +=
                Measures(solveFile(path, k == 0 ? "method=wentges" : "method=du-merle")).pricedPathLength() <
                        Measures(classical).pricedPathLength()
                    ? 1
                    : 0;
        logRatio +=
            std::log(1.0 * solveFile(path, "method=mcg").outcome->lastIteration / classical.outcome->lastIteration);
        ++instances;
    });
    EXPECT_GT(2 * shorter[0], instances);
    EXPECT_GT(2 * shorter[1], instances);
    EXPECT_LT(std::exp(logRatio / instances), 0.75);
    std::cout << "shorter paths: " << shorter[0] << " and " << shorter[1] << " of " << instances
              << "; MCG's iterations: " << std::exp(logRatio / instances) << '\n';
}

TEST_F(ReferenceSet, GeneralModels) {
    for (const auto& row : rowsOf(folder_ + "cases/models.tsv")) {
        SCOPED_TRACE(row[0]);
        const Solved run = solveFile(folder_ + "cases/" + row[0], "integer=exact");
        const BlockModel& model = *blocksOf(*run.problem);
        const double optimum = model.sign() * std::stod(row[3]);
        EXPECT_NEAR(model.sign() * *run.relaxation, std::stod(row[2]), 1e-6);
        EXPECT_NEAR(*run.outcome->value, optimum, 1e-6);
        EXPECT_LE(*run.trace.back().bestBound, optimum + 1e-6);
        EXPECT_EQ(faultInValues(model.model(), model.recover(run.outcome->solution), false), std::nullopt);
        EXPECT_NEAR(model.sign() * run.plan()->cost, std::stod(row[4]), 1e-6);
        EXPECT_TRUE(run.plan()->optimal);
    }
}

}  // namespace dualscope
