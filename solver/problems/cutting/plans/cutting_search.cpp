#include "solver/problems/cutting/plans/cutting_search.h"

#include "solver/problems/cutting/plans/branching.h"
#include "solver/problems/cutting/plans/dive.h"
#include "solver/problems/cutting/plans/node_lp.h"
#include "solver/problems/cutting/plans/rounding.h"
#include "solver/problems/cutting/plans/tight_search.h"

namespace dualscope {
namespace {

constexpr int solvesOfFirstDive = 150;
constexpr int solvesOfLaterDives = 20;
constexpr int solvesOfTightSearch = 2400;
constexpr int nodesBetweenDives = 40;

/// What all nodes of one search share.
struct CuttingSearch {
    const CuttingProblem& root;
    const Options options;
    const StopToken& stop;
    std::optional<TightSearch> tight;
    std::vector<Pattern> rootPatterns;
};

class CuttingNode : public Node {
public:
    CuttingNode(std::shared_ptr<CuttingSearch> search, Branch branch, std::vector<Pattern> inherited)
        : search_(std::move(search)), branch_(std::move(branch)), inherited_(std::move(inherited)) {}

    Result solve(double knownBound, double cutoff) override {
        lp_ = solveNodeLp(branch_.problem(), search_->options, std::exchange(inherited_, {}), knownBound, cutoff,
                          search_->stop);
        return {lp_.bound, lp_.iterations};
    }

    void findPlans(Incumbent& incumbent, int nodesSolved) override {
        if (auto rolls = roundAndPack(branch_.problem(), lp_.solution)) offer(incumbent, std::move(*rolls));
        if (incumbent.beats(lp_.bound) || nodesSolved % nodesBetweenDives != 0) return;
        diveFromHere(incumbent, nodesSolved == 0 ? solvesOfFirstDive : solvesOfLaterDives);
        if (nodesSolved == 0 && !incumbent.beats(lp_.bound)) {
            search_->tight.emplace(search_->root, lp_, search_->stop);
            search_->rootPatterns = lp_.promising;
        } else if (!incumbent.settled()) {
            diveFromRoot(incumbent, nodesSolved);
        }
        if (!search_->tight || incumbent.settled()) return;
        if (const auto rolls = search_->tight->search(solvesOfTightSearch))
            offerRolls(incumbent, search_->root, *rolls);
    }

    std::vector<Decision> split() override {
        const auto decisions = chooseBranching(branch_.problem(), std::exchange(lp_.solution, {}));
        return decisions ? std::vector(decisions->begin(), decisions->end()) : std::vector<Decision>();
    }

    std::string describe(const Decision& decision) const override { return branch_.describe(decision); }

    std::unique_ptr<Node> child(const Decision& decision) const override {
        std::vector<Pattern> patterns = lp_.promising;
        Branch branch = branch_.child(decision, patterns);
        return std::make_unique<CuttingNode>(search_, std::move(branch), std::move(patterns));
    }

private:
    void offer(Incumbent& incumbent, std::vector<Rolls> rolls) const {
        for (Rolls& group : rolls) group.pattern = branch_.inRoot(group.pattern);
        offerRolls(incumbent, search_->root, rolls);
    }

    Options quickOptions() const {
        Options quick = search_->options;
        quick.method = "auto";
        quick.own.erase("pricing");
        return quick;
    }

    void diveFromHere(Incumbent& incumbent, int mostSolves) const {
        const DiveGoal goal{incumbent.cost, roundedUp(lp_.bound, incumbent.step), mostSolves};
        const auto found = [&](std::vector<Rolls> rolls) { offer(incumbent, std::move(rolls)); };
        dive(branch_.problem(), quickOptions(), lp_.promising, goal, found, search_->stop);
    }

    /// Depth-first search can be lost for ever below one bad early choice; a fresh dive from the root cannot.
    void diveFromRoot(Incumbent& incumbent, std::uint64_t seed) const {
        const DiveGoal goal{incumbent.cost, incumbent.bound, solvesOfLaterDives, seed};
        const auto found = [&](const std::vector<Rolls>& rolls) { offerRolls(incumbent, search_->root, rolls); };
        dive(search_->root, quickOptions(), search_->rootPatterns, goal, found, search_->stop);
    }

    std::shared_ptr<CuttingSearch> search_;
    Branch branch_;
    std::vector<Pattern> inherited_;
    NodeLp lp_;
};

}  // namespace

void offerRolls(Incumbent& incumbent, const CuttingProblem& problem, const std::vector<Rolls>& rolls) {
    if (const double cost = costOf(problem, rolls); cost < incumbent.cost)
        incumbent.offer(cost, columnsOf(problem, rolls));
}

std::unique_ptr<Node> cuttingRoot(const CuttingProblem& problem, const Options& options, std::vector<Pattern> patterns,
                                  const StopToken& stop) {
    const std::shared_ptr<CuttingSearch> search(new CuttingSearch{problem, nodeOptions(options), stop, {}, {}});
    return std::make_unique<CuttingNode>(search, Branch(problem), std::move(patterns));
}

}  // namespace dualscope
