#include "solver/integer/branch_and_price.h"

#include <map>
#include <memory>

#include "solver/integer/branching.h"
#include "solver/integer/dive.h"
#include "solver/integer/plan.h"
#include "solver/integer/rounding.h"
#include "solver/integer/tight_search.h"

namespace dualscope {
namespace {

constexpr int solvesOfFirstDive = 150;
constexpr int solvesOfLaterDives = 20;
constexpr int solvesOfTightSearch = 2400;
constexpr int nodesBetweenDives = 40;

struct Parent {
    int id;
    Branch branch;
    std::vector<Pattern> patterns;
    double bound;
};

struct OpenNode {
    std::shared_ptr<const Parent> parent;
    Decision decision;
};

class Search {
public:
    Search(const CuttingProblem& root, const Options& options, Incumbent& incumbent, const StopToken& stop)
        : root_(root), options_(nodeOptions(options)), incumbent_(incumbent), stop_(stop) {}

    void run(const std::vector<Pattern>& patterns, const NodeObserver& observer) {
        SearchNode record;
        record.label = "root";
        bool goOn = observer(solve(Branch(root_), patterns, 0, record));
        while (goOn && !open_.empty() && !incumbent_.settled(root_)) {
            const OpenNode node = std::move(open_.extract(open_.begin()).mapped());
            record = {};
            record.parent = node.parent->id;
            record.decision = node.decision;
            record.label = node.parent->branch.describe(node.decision);
            std::vector<Pattern> inherited = node.parent->patterns;
            Branch branch = node.parent->branch.child(node.decision, inherited);
            goOn = observer(solve(std::move(branch), inherited, node.parent->bound, record));
        }
    }

private:
    double rounded(double bound) const { return roundedUp(bound, root_.costStep()); }
    bool beaten(double bound) const { return rounded(bound) >= incumbent_.cost - root_.costStep() / 2; }

    void findPlans(const Branch& branch, const NodeLp& lp) {
        const auto offer = [&](std::vector<Rolls> rolls) {
            for (Rolls& group : rolls) group.pattern = branch.inRoot(group.pattern);
            incumbent_.offer(root_, std::move(rolls));
        };
        if (auto rolls = roundAndPack(branch.problem(), lp.solution)) offer(std::move(*rolls));
        if (beaten(lp.bound) || solved_ % nodesBetweenDives != 0) return;
        Options quick = options_;
        quick.method = "auto";
        quick.pricing = Pricing::Auto;
        dive(branch.problem(), quick, lp.promising,
             {incumbent_.cost, rounded(lp.bound), solved_ == 0 ? solvesOfFirstDive : solvesOfLaterDives}, offer, stop_);
        if (solved_ == 0 && !beaten(lp.bound)) {
            tight_.emplace(root_, lp, stop_);
            rootPatterns_ = lp.promising;
        } else if (!incumbent_.settled(root_)) {
            // Depth-first search can be lost for ever below one bad early choice; a fresh dive from the root cannot.
            dive(
                root_, quick, rootPatterns_,
                {incumbent_.cost, incumbent_.bound, solvesOfLaterDives, static_cast<std::uint64_t>(solved_)},
                [&](std::vector<Rolls> rolls) { incumbent_.offer(root_, std::move(rolls)); }, stop_);
        }
        if (auto rolls = tight_ && !incumbent_.settled(root_) ? tight_->search(solvesOfTightSearch) : std::nullopt)
            incumbent_.offer(root_, std::move(*rolls));
    }

    SearchNode solve(Branch branch, const std::vector<Pattern>& patterns, double knownBound, SearchNode record) {
        NodeLp lp = solveNodeLp(branch.problem(), options_, patterns, knownBound, incumbent_.cost, stop_);
        record.iterations = lp.iterations;
        if (lp.bound < infinity) record.bound = lp.bound;
        if (solved_ == 0) incumbent_.bound = std::max(incumbent_.bound, std::min(rounded(lp.bound), incumbent_.cost));
        if (!record.bound) {
            record.fate = SearchNode::Fate::Infeasible;
        } else if (beaten(lp.bound)) {
            record.fate = SearchNode::Fate::Pruned;
        } else {
            findPlans(branch, lp);
            if (beaten(lp.bound))
                record.fate = SearchNode::Fate::Solved;
            else
                split(std::move(branch), std::move(lp));
        }
        ++solved_;
        const double leastOpen = open_.empty() ? infinity : open_.begin()->first.first;
        incumbent_.bound = std::max(incumbent_.bound, std::min({leastOpen, unsplittable_, incumbent_.cost}));
        if (incumbent_.cost < infinity) record.incumbent = incumbent_.cost;
        record.searchBound = incumbent_.bound < infinity ? incumbent_.bound : 0;
        record.seconds = watch_.seconds();
        return record;
    }

    void split(Branch branch, NodeLp lp) {
        const auto decisions = chooseBranching(branch.problem(), lp.solution);
        if (!decisions) {  // only through numerical trouble; the bound then stays honest
            unsplittable_ = std::min(unsplittable_, rounded(lp.bound));
            return;
        }
        const auto parent =
            std::make_shared<const Parent>(Parent{solved_, std::move(branch), std::move(lp.promising), lp.bound});
        for (const int k : {1, 0}) open_[{rounded(lp.bound), --age_}] = {parent, (*decisions)[k]};
    }

    const CuttingProblem& root_;
    const Options options_;
    Incumbent& incumbent_;
    const StopToken& stop_;
    const Stopwatch watch_;
    /// The least rounded bound first, and depth-first among equal ones.
    std::map<std::pair<double, std::int64_t>, OpenNode> open_;
    std::optional<TightSearch> tight_;
    std::vector<Pattern> rootPatterns_;
    std::int64_t age_ = 0;
    int solved_ = 0;
    double unsplittable_ = infinity;
};

}  // namespace

void Incumbent::offer(const CuttingProblem& problem, std::vector<Rolls> plan) {
    const double planCost = costOf(problem, plan);
    if (planCost >= cost) return;
    cost = planCost;
    rolls = std::move(plan);
}

void branchAndPrice(const CuttingProblem& problem, const Options& options, const std::vector<Pattern>& patterns,
                    Incumbent& incumbent, const NodeObserver& observer, const StopToken& stop) {
    Search(problem, options, incumbent, stop).run(patterns, observer);
}

}  // namespace dualscope
