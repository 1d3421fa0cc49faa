#pragma once

#include <memory>
#include <string>
#include <variant>

#include "solver/model/block_model.h"
#include "solver/model/cutting_problem.h"

namespace dualscope {

/// Either kind of problem, with what both can say of their master's rows and columns.
class Problem {
public:
    Problem(std::string name, std::variant<CuttingProblem, BlockModel> data)
        : name_(std::move(name)), data_(std::move(data)) {}

    const std::string& name() const { return name_; }
    const CuttingProblem* cutting() const { return std::get_if<CuttingProblem>(&data_); }
    const BlockModel* blocks() const { return std::get_if<BlockModel>(&data_); }

    const std::vector<Range>& rows() const { return cutting() ? cutting()->rows() : blocks()->rows(); }
    int rowCount() const { return countOf(rows()); }
    /// The leading rows, for items or linking constraints. Those of limited stocks or convexity follow.
    int mainRowCount() const { return cutting() ? cutting()->itemCount() : blocks()->mainRowCount(); }
    /// Turns a value or price of the minimising master into the problem's own sense.
    double sign() const { return cutting() ? 1 : blocks()->sign(); }

    std::string rowLabel(int row) const;
    /// Like rowLabel(), but told apart from rows of the same name or width.
    std::string uniqueRowLabel(int row) const;
    /// "roll", or "" when the objective has no natural unit.
    std::string unit() const { return cutting() && cutting()->countsRolls() ? "roll" : ""; }
    std::string columnText(const Column& column) const;

private:
    std::string name_;
    std::variant<CuttingProblem, BlockModel> data_;
};

using SharedProblem = std::shared_ptr<const Problem>;

inline SharedProblem makeProblem(std::string name, Order order) {
    return std::make_shared<const Problem>(std::move(name), CuttingProblem(std::move(order)));
}

}  // namespace dualscope
