#include "solver/problems/cutting/master/stock_knapsack.h"

namespace dualscope {

StockKnapsack::StockKnapsack(const CuttingProblem& problem, int stock, bool bounded)
    : problem_(&problem), stock_(stock) {
    knapsack_.room = problem.room(stock);
    knapsack_.maxPieces = problem.order().maxPieces;
    std::vector<int> position(problem.itemCount(), -1);
    for (const int item : problem.widestFirst()) {
        const int most = problem.mostCopies(item, stock, bounded);
        if (most == 0) continue;
        position[item] = countOf(items_);
        items_.push_back(item);
        knapsack_.items.push_back({problem.size(item), 0, most, problem.piecesIn(item)});
    }
    for (int item = 0; item < countOf(problem.rules().apart); ++item) {
        for (const int rival : problem.rules().apart[item]) {
            if (rival == item || position[item] < 0 || position[rival] < 0) continue;
            knapsack_.apart.resize(items_.size());
            knapsack_.apart[position[item]].push_back(position[rival]);
        }
    }
}

const Knapsack& StockKnapsack::at(const Duals& duals) {
    for (std::size_t k = 0; k < items_.size(); ++k) knapsack_.items[k].value = duals[items_[k]];
    return knapsack_;
}

Column StockKnapsack::columnOf(Packing packing) const {
    for (auto& piece : packing.pieces) piece.first = items_[piece.first];
    return problem_->columnOf({stock_, tidied(std::move(packing.pieces))});
}

}  // namespace dualscope
