#pragma once

#include <functional>
#include <memory>

#include <algorithm>
#include <cmath>
#include "solver/search/plan.h"
#include "solver/search/search_node.h"

namespace dualscope {

/// The state of a search for the best plan.
struct Incumbent {
    explicit Incumbent(double costStep) : step(costStep) {}

    void offer(double planCost, std::vector<WeightedColumn> plan);
    bool settled() const { return bound >= worthFinding(); }
    /// Whether no plan that costs at least this can be better.
    bool beats(double lowerBound) const { return roundedUp(lowerBound, step) >= worthFinding(); }
    /// Only plans below this count as better.
    double worthFinding() const {
        return cost == infinity ? cost : cost - std::max(step / 2, tolerance * std::abs(cost));
    }

    double step;           ///< every plan costs a whole multiple of it
    double tolerance = 0;  ///< relative; for costs that come in no steps that an LP can resolve
    std::vector<WeightedColumn> columns;
    double cost = infinity;  ///< while there is no plan
    double bound = 0;        ///< proven and rounded up; infinite once it is proven that there is no plan
};

/// A node's problem, with the kind's branching rule and heuristics.
class Node {
public:
    Node() = default;
    Node(const Node&) = delete;
    Node& operator=(const Node&) = delete;
    virtual ~Node() = default;

    struct Result {
        double bound = infinity;  ///< proven; infinite when the node is infeasible
        int iterations = 0;
    };
    /// Solves its LP until the rounded-up bound reaches `cutoff` or can rise no further. It keeps the solution.
    virtual Result solve(double knownBound, double cutoff) = 0;
    /// Offers plans in the root's terms. The LP's solution must be among them if it is whole.
    virtual void findPlans(Incumbent& incumbent, int nodesSolved) = 0;
    /// Decisions that share the node's plans out among them, the most promising first.
    virtual std::vector<Decision> split() = 0;
    virtual std::string describe(const Decision& decision) const = 0;
    virtual std::unique_ptr<Node> child(const Decision& decision) const = 0;
};

/// Is told of each node, and returns whether the search shall go on.
using NodeObserver = std::function<bool(const SearchNode&)>;

/// Improves plan and bound until they meet. Both stay valid when it throws Interrupted.
void branchAndPrice(std::unique_ptr<Node> root, Incumbent& incumbent, const NodeObserver& observer);

}  // namespace dualscope
