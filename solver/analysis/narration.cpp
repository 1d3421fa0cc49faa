#include "solver/analysis/narration.h"

#include <fmt/format.h>

#include <algorithm>

#include "solver/decomposition/cutting_bounds.h"
#include "solver/support/text.h"

namespace dualscope {
namespace {

class Narrator {
public:
    Narrator(const Run& run, int iteration)
        : run_(run),
          problem_(*run.problem),
          record_(run.trace[iteration]),
          before_(iteration > 0 ? &run.trace[iteration - 1] : nullptr),
          noun_(problem_.cutting() ? "pattern" : "column") {}

    std::string master() const {
        if (record_.shortfall)
            return fmt::format(
                "The master's columns cannot meet {} yet: they fall short by {}. So a first phase sets costs aside, "
                "and its duals show which rows need help.",
                problem_.cutting() ? "the demand from the stock at hand" : "the linking rows",
                priceText(*record_.shortfall));
        return value() + " " + duals() + stabiliser();
    }

    std::string pricing() const {
        if (record_.priced.empty())
            return "Nothing is priced: " +
                   std::string(isLast() && run_.outcome->cutShort()
                                   ? "the run was stopped first."
                                   : "the value has come down to a bound that is already proven.");
        const PricedPoint& first = record_.priced.front();
        const PricedPoint& main = first.origin == Origin::Classical ? first : record_.priced.back();
        std::string text;
        const auto misPrices = std::count_if(record_.priced.begin(), record_.priced.end(),
                                             [](const PricedPoint& point) { return point.misPrice; });
        if (misPrices > 0 && !main.misPrice)
            text = fmt::format(
                "After {}, where the column found would not help the master, pricing moves closer to the duals. ",
                counted(misPrices, "mis-price"));
        text += found(main);
        if (&main == &first && record_.priced.size() > 1) return text + " " + furtherPoints();
        if (!text.starts_with("After") && main.bounds.best()) text += " " + bound(main);
        return text;
    }

    std::string update() const {
        if (isLast()) return ending();
        if (record_.droppedCuts)
            return fmt::format(
                "The master has converged with the help of dual cuts, which may undercut the true value here. So they "
                "are dropped, {} in, and the run goes on.",
                counted(countOf(record_.added), "real pattern") + (record_.added.size() == 1 ? " steps" : " step"));
        if (record_.added.empty())
            return std::string(
                "No column is added, but the penalty has held the duals back, so this proves nothing yet. It is "
                "loosened, and the master is solved again.");
        const ColumnRecord& first = record_.added.front();
        std::string text =
            fmt::format("{} {} joins the master, as its reduced cost is {}",
                        first.origin == Origin::User ? "Your " + noun_
                                                     : (first.column.kind == ColumnKind::Ray ? "The" : "The " + noun_),
                        problem_.columnText(first.column), priceText(problem_.sign() * first.reducedCost));
        if (record_.added.size() > 1)
            text += fmt::format(", and so {} {}", record_.added.size() == 2 ? "does" : "do",
                                counted(countOf(record_.added) - 1, "other"));
        if (record_.stabiliser.centreMoved) return text + ". The centre moves to the point just priced.";
        if (record_.stabiliser.centre)
            return text + (record_.stabiliser.spring
                               ? ". The bound gained too little: a null step, and the centre stays."
                               : ". The bound is no better, so the centre stays.");
        return text + (problem_.cutting()
                           ? ". No pattern in the master may be worth more than its cost, so the prices must change."
                           : ". The master can now mix it with the earlier proposals.");
    }

private:
    bool isLast() const { return run_.outcome && record_.index == run_.trace.size() - 1 && record_.added.empty(); }
    /// As exact as the headline, so that a number is written one way throughout the iteration.
    std::string amount(double value) const {
        return amountText(problem_, value, standingAt(run_, {record_.index, Phase::Update}).decimals());
    }

    std::string value() const {
        if (!record_.rmpValue) return "The master is solved, but only its dual cuts make it feasible.";
        const auto used = std::count_if(record_.primal.begin(), record_.primal.end(), [&](const Use& use) {
            return run_.trace.column(use.column).column.kind != ColumnKind::Exchange;
        });
        std::string text =
            fmt::format("The master mixes {} {} {}", counted(used, noun_),
                        problem_.unit().empty() ? "for a value of" : "and needs", amount(*record_.rmpValue));
        if (!before_ || !before_->rmpValue) return text + ".";
        const double gain = *before_->rmpValue - *record_.rmpValue;
        if (gain <= 1e-9 * (1 + std::abs(*record_.rmpValue))) return text + ", just as before.";
        return text + fmt::format(", {} {} than before.", priceText(gain), problem_.sign() > 0 ? "less" : "more");
    }

    std::string duals() const {
        const Duals& now = *record_.duals;
        const auto price = [&](const Duals& duals, int row) { return priceText(problem_.sign() * duals[row]); };
        std::string scarce;
        for (int r = problem_.mainRowCount(); problem_.cutting() && r < problem_.rowCount(); ++r)
            if (now[r] > 1e-9 && scarce.empty())
                scarce =
                    fmt::format("; {} is used up, so a roll of it costs {} extra", problem_.rowLabel(r), price(now, r));
        if (problem_.mainRowCount() == 0) return "There are no linking rows to price.";
        if (!before_ || before_->shortfall) {
            std::vector<std::string> list;
            for (int r = 0; r < std::min(4, problem_.mainRowCount()); ++r)
                list.push_back(price(now, r) + " for " + problem_.rowLabel(r));
            return fmt::format("Its duals put a price on {}: {}{}{}.",
                               problem_.cutting() ? "each piece" : "each linking row", joined(list, ", "),
                               problem_.mainRowCount() > 4 ? " and so on" : "", scarce);
        }
        int mover = 0;
        const auto change = [&](int row) { return std::abs(now[row] - (*before_->duals)[row]); };
        for (int r = 1; r < problem_.mainRowCount(); ++r)
            if (change(r) > change(mover)) mover = r;
        if (change(mover) < 1e-10) return "The prices have not moved" + scarce + ".";
        if (price(*before_->duals, mover) == price(now, mover))
            return fmt::format("The prices hardly move: that of {} most, by {}{}.", problem_.uniqueRowLabel(mover),
                               priceText(change(mover)), scarce);
        return fmt::format("The price of {} moves most, from {} to {}{}.", problem_.uniqueRowLabel(mover),
                           price(*before_->duals, mover), price(now, mover), scarce);
    }

    std::string stabiliser() const {
        const Stabiliser& held = record_.stabiliser;
        if (held.spring) return " They come from a master that pays for the squared distance from the centre.";
        if (run_.options.method == "interior")
            return " They are the mean of several optimal vertices, inside the optimal face.";
        if (held.boxes.empty()) return {};
        const std::string radius = priceText(held.boxes.back().radius);
        if (!held.binding)
            return fmt::format(" The box of ±{} around the centre does not bind, so these are true duals.", radius);
        if (std::isinf(held.boxes.back().slope))
            return fmt::format(" The box holds every price within {} of the centre.", radius);
        return fmt::format(" Prices more than {} from the centre pay a penalty, which holds them back.",
                           priceText(held.boxes.front().radius));
    }

    std::string found(const PricedPoint& point) const {
        const Offer* offer = decidingOffer(point);
        if (offer == nullptr)
            return point.exact ? "There is no block with a point to propose." : "A quick heuristic finds nothing new.";
        const std::string column = problem_.columnText(offer->column);
        const std::string place =
            point.origin == Origin::Classical || point.origin == Origin::FirstPhase || !point.exact
                ? "At these prices"
                : "At " + pointText(point) + ",";
        const std::string misPrice = point.misPrice ? "; it would not help the master, which is a mis-price" : "";
        if (!problem_.cutting())
            return fmt::format("{} the best proposal is {}{}, with a reduced cost of {}{}.", place,
                               offer->column.kind == ColumnKind::Ray ? "the " : "", column,
                               priceText(problem_.sign() * offer->reducedCost), misPrice);
        const double worth = cutting::worth(*problem_.cutting(), offer->column, *point.duals);
        const double cost =
            worth + reducedCost(offer->column, *point.duals) - (record_.shortfall ? offer->column.cost : 0);
        const bool gains = worth > cost + 1e-9 * (1 + cost);
        const int decimals = gains && worth - cost < 1e-4 ? 9 : 4;
        const double stockPrice = cost - (record_.shortfall ? 0 : offer->column.cost);
        return fmt::format(
            "{} {} {}, worth {}: {} the {} that its roll costs{}{}.", place,
            point.exact ? "the most valuable pattern is" : "a quick heuristic finds", column,
            shortNumber(worth, decimals), gains ? "more than" : "no more than", shortNumber(cost, decimals),
            std::abs(stockPrice) > 1e-7 ? ", with the stock's price of " + priceText(stockPrice) : "", misPrice);
    }

    std::string furtherPoints() const {
        const auto taken = countOf(record_.added) - (record_.added.empty() ? 0 : 1);
        const Origin origin = record_.priced.back().origin;
        const int extra = countOf(record_.priced) - 1;
        const std::string where = origin == Origin::Smoothed ? "at " + counted(extra, "blend") + " with earlier duals"
                                  : origin == Origin::Disjoint
                                      ? counted(extra, "time") + " without the items already used"
                                      : "after " + counted(extra, "subgradient step");
        if (taken == 0)
            return fmt::format("Pricing again {} finds nothing that is new and also pays at the present duals.", where);
        return fmt::format("Pricing again {} finds {} that also {} at the present duals.", where,
                           counted(taken, "new " + noun_), taken == 1 ? "pays" : "pay");
    }

    std::string bound(const PricedPoint& point) const {
        const bool record = !before_ || !before_->bestBound || *point.bounds.best() > *before_->bestBound + 1e-9;
        return fmt::format("As nothing beats it, the LP's optimum is at {} {}{}.",
                           problem_.sign() > 0 ? "least" : "most", amount(*point.bounds.best()),
                           record ? "" : ", which is no better than the bound we had");
    }

    std::string ending() const {
        const Outcome& outcome = *run_.outcome;
        if (outcome.impossible())
            return fmt::format("Nothing more can be added, and the problem is {}: {}.", statusText(outcome.status),
                               outcome.reason);
        if (!outcome.value || !outcome.bound)
            return fmt::format("The run is {} before it has both a value and a bound.", statusText(outcome.status));
        if (outcome.status != Status::Optimal)
            return fmt::format("The run is {}. The LP's optimum lies between {} and {}.", statusText(outcome.status),
                               shortNumber(problem_.sign() * *outcome.bound), amount(*outcome.value));
        const bool pricedOut = record_.reducedCost && *record_.reducedCost > -1e-6 * (1 + std::abs(*outcome.value));
        return fmt::format(
            "{}, so the run stops. The value of {} is optimal over all {}s, although only {} were ever written down.",
            pricedOut ? "No " + noun_ + " can improve the master" : "The bound has met the value",
            amount(*outcome.value), noun_, outcome.columns);
    }

    const Run& run_;
    const Problem& problem_;
    const Iteration& record_;
    const Iteration* before_;
    std::string noun_;
};

}  // namespace

std::string narrate(const Run& run, Cursor cursor) {
    const Narrator narrator(run, cursor.iteration);
    if (cursor.phase == Phase::Master) return narrator.master();
    return cursor.phase == Phase::Pricing ? narrator.pricing() : narrator.update();
}

std::string narrateIteration(const Run& run, int iteration) {
    const Narrator narrator(run, iteration);
    return fmt::format("Master: {}\nPricing: {}\nUpdate: {}", narrator.master(), narrator.pricing(), narrator.update());
}

std::string originText(Origin origin) {
    static constexpr std::array<const char*, 12> texts{
        "starting column",          "dual cut",         "best at the duals", "best at a blend",         "runner-up",
        "best of the unused items", "subgradient step", "heuristic",         "best at prices by width", "first phase",
        "replaces dual cuts",       "your choice"};
    return texts.at(static_cast<std::size_t>(origin));
}

std::string pointText(const PricedPoint& point) {
    switch (point.origin) {
        case Origin::Smoothed:
            return fmt::format("{} × the duals + {} × {}", shortNumber(1 - point.weight, 3),
                               shortNumber(point.weight, 3),
                               point.partner < 0 ? "the centre" : fmt::format("those of iteration {}", point.partner));
        case Origin::Disjoint: return "the duals, with used items at zero";
        case Origin::Subgradient: return "a subgradient step further";
        case Origin::FairPrices: return "prices in proportion to width";
        case Origin::Heuristic: return "the duals, heuristically";
        default: return "the duals";
    }
}

std::string verdictText(const Problem& problem, const Offer& offer) {
    const std::string cost = priceText(problem.sign() * offer.reducedCost);
    switch (offer.verdict) {
        case Verdict::Added: return "taken: reduced cost " + cost;
        case Verdict::NotImproving:
            return (offer.reducedCost < -1e-9 ? "within the tolerance: reduced cost " : "no gain: reduced cost ") +
                   cost;
        case Verdict::Known: return offer.reducedCost < -1e-7 ? "turned down: already found" : "already in the master";
        case Verdict::Outdone: return "another stock's is better: reduced cost " + cost;
        case Verdict::NotNeeded: return "not needed: reduced cost " + cost;
    }
    return {};
}

const Offer* decidingOffer(const PricedPoint& point) {
    const auto rank = [](const Offer& offer) { return std::pair(offer.verdict != Verdict::Added, offer.reducedCost); };
    const auto best = std::min_element(point.offers.begin(), point.offers.end(),
                                       [&](const Offer& a, const Offer& b) { return rank(a) < rank(b); });
    return best == point.offers.end() ? nullptr : &*best;
}

}  // namespace dualscope
