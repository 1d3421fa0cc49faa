#include "solver/analysis/check/check.h"

#include <algorithm>
#include <array>

#include "solver/analysis/check/checked_log.h"
#include "solver/support/text.h"

namespace dualscope {
namespace {

/// From cause to effect: a wrong master spoils the duals, wrong duals spoil pricing, and wrong pricing spoils the
/// bound and the ending.
enum CheckRule : std::uint8_t {
    DualSign,
    ValueRose,
    DualityGap,
    ColumnAtBound,
    DualInfeasible,
    WrongReducedCost,
    NotImproving,
    RepeatedColumn,
    FalseBound,
    StoppedEarly,
};

using Findings = std::array<Finding, checkRuleCount>;

Findings blankFindings() {
    return {{{"dual-sign", "A dual has the wrong sign"},
             {"value-rose", "The value got worse"},
             {"duality-gap", "The duals do not give the value"},
             {"column-at-bound", "A column is held at its upper bound"},
             {"dual-infeasible", "A column of the master still pays"},
             {"reduced-cost", "A reduced cost is miscalculated"},
             {"not-improving", "A new column does not pay"},
             {"repeated-column", "A column is found again"},
             {"false-bound", "A bound is false"},
             {"stopped-early", "The run stopped early"}}};
}

/// A log that does not say which way it goes is taken to minimise, but not against its own values.
bool mayMaximise(const CheckedLog& log) {
    const std::vector<int>& solved = log.solvedIterations();
    return !log.logged().has(LogField::Direction) && !solved.empty() &&
           log.trace()[solved.back()].rmpValue >= log.trace()[solved.front()].rmpValue;
}

bool statesReducedCosts(const CheckedLog& log) {
    for (int id = 0; id < log.trace().columnCount(); ++id)
        if (log.logged().loggedColumn(log.column(id)).reducedCost) return true;
    return false;
}

/// The field that the rule needs and the log lacks, or empty.
std::string_view lackedBy(CheckRule rule, const CheckedLog& log) {
    const Logged& logged = log.logged();
    const auto unless = [](bool present, std::string_view field) { return present ? std::string_view() : field; };
    const auto hasSense = [](const LoggedRow& row) { return row.sense.has_value(); };
    const std::string_view direction = unless(!mayMaximise(log), "sense");
    switch (rule) {
        case DualSign:
            return unless(std::any_of(logged.loggedRows().begin(), logged.loggedRows().end(), hasSense), "sense");
        case ValueRose: return direction;
        case DualityGap: return unless(logged.has(LogField::RightSides), "rhs");
        case WrongReducedCost:
            return logged.has(LogField::Columns) ? unless(statesReducedCosts(log), "reduced_cost") : "column";
        case FalseBound: return logged.has(LogField::Bound) ? direction : "bound";
        case StoppedEarly:
            return logged.has(LogField::ReducedCost) ? unless(logged.loggedEnd().has_value(), "end") : "reduced_cost";
        default: return unless(logged.has(LogField::Columns), "column");
    }
}

}  // namespace

bool isCheckable(const Run& run) { return run.problem->as<Logged>() != nullptr; }

LogCheck checkLog(const Run& run, const StopToken& stop) {
    if (!isCheckable(run)) return {};
    const CheckedLog log(run, stop);
    const auto applies = [&](CheckRule rule) { return lackedBy(rule, log).empty(); };
    Findings found = blankFindings();
    if (applies(DualSign)) checkDualSigns(log, found[DualSign]);
    if (applies(ValueRose)) checkValuesImprove(log, found[ValueRose]);
    if (applies(DualityGap)) checkDualityGap(log, found[DualityGap]);
    if (applies(DualInfeasible)) checkMasterColumns(log, found[ColumnAtBound], found[DualInfeasible]);
    if (applies(WrongReducedCost)) checkStatedReducedCosts(log, found[WrongReducedCost]);
    if (applies(RepeatedColumn)) checkNewColumns(log, found[RepeatedColumn], found[NotImproving]);
    if (applies(FalseBound)) checkBounds(log, found[FalseBound]);
    // The problem of a log that is being followed may know of an end that this copy of the run has not reached.
    if (applies(StoppedEarly) && run.outcome) checkEnding(log, found[StoppedEarly]);

    LogCheck check;
    for (int rule = 0; rule < checkRuleCount; ++rule) {
        Finding& finding = found.at(rule);
        const std::string_view lacked = lackedBy(static_cast<CheckRule>(rule), log);
        if (!lacked.empty()) check.skipped.push_back({finding.rule, lacked});
        if (finding.iterations.empty()) continue;
        if (const int later = countOf(finding.iterations) - 1; later > 0)
            finding.evidence += " This recurs in " + counted(later, "later iteration") + ".";
        check.findings.push_back(std::move(finding));
    }
    return check;
}

}  // namespace dualscope
