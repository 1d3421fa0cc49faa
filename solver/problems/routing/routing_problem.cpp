#include "solver/problems/routing/routing_problem.h"

#include <algorithm>
#include "solver/support/errors.h"

namespace dualscope {

RoutingProblem::RoutingProblem(std::shared_ptr<const Network> network, RoutingRules rules)
    : network_(std::move(network)),
      rules_(std::move(rules)),
      allowed_(network_->size(), 1),
      mostVehicles_(territory().vehicles) {
    for (int site = 0; site < network_->size(); ++site) allowed_(site, site) = 0;
    for (const Decision& decision : rules_.decisions) apply(decision);
    buildRows();
}

RoutingProblem RoutingProblem::with(const std::vector<Decision>& decisions) const {
    RoutingRules rules = rules_;
    rules.exactlyOnce = true;
    rules.decisions.insert(rules.decisions.end(), decisions.begin(), decisions.end());
    return RoutingProblem(network_, std::move(rules));
}

void RoutingProblem::apply(const Decision& decision) {
    const int from = decision.first, to = decision.second;
    const bool known = decision.rule >= RoutingRule::AvoidArc && decision.rule <= RoutingRule::AtLeastVehicles;
    if (!known || std::min(from, to) < 0 || std::max(from, to) > customerCount() || decision.amount < 0 ||
        decision.amount > limits::customers)
        throw InputError("this node does not belong to the problem");
    const int amount = static_cast<int>(decision.amount);
    switch (decision.rule) {
        case RoutingRule::AvoidArc: allowed_(from, to) = 0; break;
        case RoutingRule::AvoidEdge: allowed_(from, to) = allowed_(to, from) = 0; break;
        case RoutingRule::UseEdge: edgeRows_.emplace_back(decision, 0); break;
        case RoutingRule::AtMostVehicles: mostVehicles_ = std::min(mostVehicles_.value_or(amount), amount); break;
        case RoutingRule::AtLeastVehicles: leastVehicles_ = std::max(leastVehicles_, amount); break;
        default:
            // With no other way out of the one and into the other, serving them takes the arc.
            for (int other = 0; other < network_->size(); ++other) {
                if (from != 0 && other != to) allowed_(from, other) = 0;
                if (to != 0 && other != from) allowed_(other, to) = 0;
            }
    }
}

int RoutingProblem::addRow(double least) {
    rows_.push_back({least, infinity});
    return countOf(rows_) - 1;
}

void RoutingProblem::buildRows() {
    rows_.assign(customerCount(), {1, rules_.exactlyOnce ? 1 : infinity});
    if (mostVehicles_) fleetRow_ = addRow(-*mostVehicles_);
    if (leastVehicles_ > 0) leastRow_ = addRow(leastVehicles_);
    for (auto& edge : edgeRows_) edge.second = addRow(1);
}

bool RoutingProblem::allows(const Route& route) const {
    const auto isCustomer = [&](int site) { return site >= 1 && site <= customerCount(); };
    if (!std::all_of(route.begin(), route.end(), isCustomer)) return false;
    bool onArcs = true;
    forEachArc(route, [&](int from, int to) { onArcs = onArcs && allowsArc(from, to); });
    return onArcs && network_->isFeasible(route);
}

Column RoutingProblem::columnOf(const Route& route) const {
    Column column{.cost = fromMicros(network_->length(route))};
    for (int position = 0; position < countOf(route); ++position) {
        column.point.push_back({position, 1.0 * route[position]});
        column.rows.push_back({route[position] - 1, 1});
    }
    if (fleetRow_) column.rows.push_back({*fleetRow_, -1});
    if (leastRow_) column.rows.push_back({*leastRow_, 1});
    forEachArc(route, [&](int from, int to) {
        for (const auto& [edge, row] : edgeRows_)
            if (std::minmax(from, to) == std::minmax(edge.first, edge.second)) column.rows.push_back({row, 1});
    });
    column.rows = normalised(std::move(column.rows));
    return column;
}

Square<double> RoutingProblem::arcCosts(const Duals& duals, bool withDistances) const {
    Square<double> costs(network_->size(), infinity);
    for (int from = 0; from < costs.size(); ++from)
        for (int to = 0; to < costs.size(); ++to)
            if (allowsArc(from, to))
                costs(from, to) =
                    (withDistances ? fromMicros(network_->distance(from, to)) : 0) - (to > 0 ? duals[to - 1] : 0);
    for (const auto& [edge, row] : edgeRows_) {
        costs(edge.first, edge.second) -= duals[row];
        costs(edge.second, edge.first) -= duals[row];
    }
    return costs;
}

double RoutingProblem::fleetCharge(const Duals& duals) const {
    return (fleetRow_ ? duals[*fleetRow_] : 0) - (leastRow_ ? duals[*leastRow_] : 0);
}

std::string RoutingProblem::sideRowLabel(int row) const {
    for (const auto& [edge, itsRow] : edgeRows_)
        if (itsRow == row) return territory().label(edge.first) + " ↔ " + territory().label(edge.second);
    return row == fleetRow_ ? "fleet" : "least fleet";
}

Route routeOf(const Column& column) {
    Route route;
    route.reserve(column.point.size());
    for (const Entry& entry : column.point) route.push_back(static_cast<int>(entry.value));
    return route;
}

bool isElementary(Route route) {
    std::sort(route.begin(), route.end());
    return std::adjacent_find(route.begin(), route.end()) == route.end();
}

}  // namespace dualscope
