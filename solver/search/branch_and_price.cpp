#include "solver/search/branch_and_price.h"

#include <algorithm>
#include <cmath>
#include <map>

#include "solver/support/stop_token.h"

namespace dualscope {
namespace {

struct OpenNode {
    std::shared_ptr<const Node> parent;
    int parentId = 0;
    double parentBound = 0;
    Decision decision;
};

class Search {
public:
    explicit Search(Incumbent& incumbent) : incumbent_(incumbent) {}

    void run(std::unique_ptr<Node> root, const NodeObserver& observer) {
        SearchNode record;
        record.label = "root";
        bool goOn = observer(solve(std::move(root), -infinity, record));
        while (goOn && !open_.empty() && !incumbent_.settled()) {
            const OpenNode next = std::move(open_.extract(open_.begin()).mapped());
            record = {};
            record.parent = next.parentId;
            record.decision = next.decision;
            record.label = next.parent->describe(next.decision);
            goOn = observer(solve(next.parent->child(next.decision), next.parentBound, record));
        }
    }

private:
    double rounded(double bound) const { return roundedUp(bound, incumbent_.step); }

    SearchNode solve(const std::shared_ptr<Node>& node, double knownBound, SearchNode record) {
        const Node::Result lp = node->solve(knownBound, incumbent_.cost);
        record.iterations = lp.iterations;
        if (lp.bound < infinity) record.bound = lp.bound;
        if (solved_ == 0) raiseBound(rounded(lp.bound));
        record.fate = settle(node, lp.bound);
        ++solved_;

        raiseBound(std::min(open_.empty() ? infinity : open_.begin()->first.first, unsplittable_));
        if (incumbent_.cost < infinity) record.incumbent = incumbent_.cost;
        record.searchBound = std::isfinite(incumbent_.bound) ? incumbent_.bound : 0;
        record.seconds = watch_.seconds();
        return record;
    }

    SearchNode::Fate settle(const std::shared_ptr<Node>& node, double bound) {
        if (bound == infinity) return SearchNode::Fate::Infeasible;
        if (incumbent_.beats(bound)) return SearchNode::Fate::Pruned;
        node->findPlans(incumbent_, solved_);
        if (incumbent_.beats(bound)) return SearchNode::Fate::Solved;

        const std::vector<Decision> decisions = node->split();
        // There are none only through numerical trouble; the bound then stays honest.
        if (decisions.empty()) unsplittable_ = std::min(unsplittable_, rounded(bound));
        for (auto decision = decisions.rbegin(); decision != decisions.rend(); ++decision)
            open_[{rounded(bound), --age_}] = {node, solved_, bound, *decision};
        return SearchNode::Fate::Branched;
    }

    void raiseBound(double bound) { incumbent_.bound = std::max(incumbent_.bound, std::min(bound, incumbent_.cost)); }

    Incumbent& incumbent_;
    const Stopwatch watch_;
    /// The least rounded bound first, and depth-first among equal ones.
    std::map<std::pair<double, std::int64_t>, OpenNode> open_;
    std::int64_t age_ = 0;
    int solved_ = 0;
    double unsplittable_ = infinity;
};

}  // namespace

void Incumbent::offer(double planCost, std::vector<WeightedColumn> plan) {
    if (planCost >= cost) return;
    cost = planCost;
    columns = std::move(plan);
}

void branchAndPrice(std::unique_ptr<Node> root, Incumbent& incumbent, const NodeObserver& observer) {
    Search(incumbent).run(std::move(root), observer);
}

}  // namespace dualscope
